// Bundles lib with esbuild into entries and a few shared chunks, each as an ES module and as CommonJS.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { asCommonJs } from './common-js.js';
import { leanInternalEntry } from './lean-entry.js';
import { prepared } from './prepare.js';
import { thinMap } from './thin-map.js';

/** The path that an import leads to, from lib and with forward slashes. */
const targetOf = ({ resolveDir, path }) => relative('lib', resolve(resolveDir, path)).replaceAll('\\', '/');

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function writeBothWays(folder, path, built) {
  // No chunk has an effect, and a user's bundler would warn of an import that is only there for one.
  const text = built.replace(/^import "[^"]+";$/gm, '');
  write(path, text);

  const twin = join(folder, 'cjs', relative(`${folder}/esm`, path));
  const map = `${relative(dirname(twin), path).replaceAll('\\', '/')}.map`;
  write(twin, asCommonJs(text).replace(/(?<=sourceMappingURL=)\S+(?=\s*$)/, map));
}

async function bundle({ folder, entryPoints, setup, ...options }) {
  const { outputFiles } = await build({
    entryPoints,
    outdir: `${folder}/esm`,
    outbase: 'lib',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    packages: 'external',
    target: 'es2022',
    charset: 'utf8',
    sourcemap: true,
    sourcesContent: false,
    // With the project's settings, an import that only dropped code uses would be kept.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
    write: false,
    plugins: [{ name: 'seqfuse-build', setup }],
    ...options,
  });

  for (const { path, text } of outputFiles) {
    if (path.endsWith('.map')) write(path, thinMap(text));
    else writeBothWays(folder, path, text);
  }
  write(`${folder}/cjs/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
}

export function bundleLibrary(entries, { isLean }) {
  function setup({ onLoad, onResolve }) {
    if (isLean) {
      const isCompiler = (args) => /^engine\/loops\/(cache|compile)\.js$/.test(targetOf(args));
      onResolve({ filter: /^\./ }, (args) =>
        isCompiler(args) ? { path: resolve('tools/build/lean-compiler.js') } : undefined,
      );
      onLoad({ filter: /internal\.generated\.ts$/ }, () => ({ contents: leanInternalEntry() }));
    }
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: prepared(path, { isLean }), loader: 'ts' }));
  }

  const entryPoints = [
    ...entries.map((entry) => `lib/${entry}.ts`),
    { in: 'lib/internal.generated.ts', out: 'internal' },
  ];
  return bundle({ folder: isLean ? 'dist/lean' : 'dist', entryPoints, setup });
}

/** The plugin finds a loop's helpers by identity, so it has to import the library's own entries. */
export function bundlePlugin(entries) {
  function setup({ onResolve }) {
    onResolve({ filter: /^\.\./ }, (args) => {
      const target = targetOf(args);
      if (/^(plugin|node)\//.test(target)) return;
      return { path: /^(index|pipe)\.js$/.test(target) ? '../index.js' : '../internal.js', external: true };
    });
  }

  const entryPoints = entries.map((entry) => `lib/${entry}.ts`);
  return bundle({ folder: 'dist', entryPoints, setup, chunkNames: 'plugin/chunk-[hash]' });
}
