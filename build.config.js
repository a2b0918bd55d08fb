import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { INTERNAL_PROPERTIES } from './mangle.config.js';

const DEFINITION = /(?<!function )\b(define|lift|awaited)\w*[<(]/g;

/** Marks the calls that make top-level constants as pure, so that bundlers drop the operations a program never uses. */
const pureDefinitions = {
  name: 'pure-definitions',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(DEFINITION, '/* @__PURE__ */ $&'),
    }));
  },
};

rmSync('dist', { recursive: true, force: true });

// The three entries share one copy of the engine.
const { metafile } = await build({
  entryPoints: ['lib/index.ts', 'lib/async/index.ts', 'lib/node/index.ts'],
  outdir: 'dist/esm',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  external: ['node:*'],
  mangleProps: new RegExp(`^(${INTERNAL_PROPERTIES.join('|')})$`),
  plugins: [pureDefinitions],
  metafile: true,
});

// esbuild splits only ESM, so CommonJS is made from those chunks.
await build({
  entryPoints: Object.keys(metafile.outputs),
  outdir: 'dist/cjs',
  format: 'cjs',
  platform: 'node',
  target: 'es2022',
});

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'dist/esm'], {
  stdio: 'inherit',
});
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: (path) => !path.endsWith('.js') });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
