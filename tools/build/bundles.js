// Bundles lib with esbuild into entries and a few shared chunks, each as an ES module and as CommonJS.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { asCommonJs } from './common-js.js';
import { leanInternalEntry } from './lean-entry.js';
import { prepared, PURE_COMMENT, PURE_MARKER } from './prepare.js';
import { thinMap } from './thin-map.js';

/** The path that an import leads to, from lib and with forward slashes. */
const targetOf = ({ resolveDir, path }) => relative('lib', resolve(resolveDir, path)).replaceAll('\\', '/');

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function writeBothWays(folder, path, built) {
  // No chunk has an effect, and a user's bundler would warn of an import that is only there for one.
  const text = built
    .replace(/\bimport"\.[^"]+";/g, (found) => found.replace(/./g, ' '))
    .replaceAll(PURE_MARKER, PURE_COMMENT);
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
    // The names stay, for stack traces. The lines are kept short, as Node prints the one that threw.
    minifyWhitespace: true,
    lineLimit: 100,
    pure: [PURE_MARKER],
    format: 'esm',
    platform: 'neutral',
    packages: 'external',
    target: 'es2022',
    sourcemap: true,
    sourcesContent: false,
    // With the project's settings, an import that only dropped code uses would be kept.
    // Class fields become assignments in the constructor, since defining them costs V8 a further call.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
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

/**
 * esbuild makes a chunk for each set of entries that share a file, and each chunk takes time to load. With these
 * imports, every entry shares all of the main entry's files, which so become one chunk.
 */
const SHARED_FILES = ['seq', 'pipe', 'configure', 'edit/edits'];

/**
 * These come first in that chunk, and so in users' bundles. gzip finds only repeats that are close together, and the
 * stages and terminals, which are much alike, would otherwise have these unlike files in their midst.
 */
const LEADING_FILES = ['keys/tables', 'keys/sorting', 'engine/cursors', 'sources', 'aggregates'].flatMap((folder) =>
  readdirSync(`lib/${folder}`)
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => `${folder}/${name.replace(/\.ts$/, '')}`),
);

const importsOf = (files) => files.map((file) => `import 'shared:${file}';`).join('');
const isEntry = (path) => /[\\/](index|internal\.generated)\.ts$/.test(path);

export function bundleLibrary(entries, { isLean }) {
  function contentsOf(path) {
    if (!isEntry(path)) return prepared(path, { isLean });
    const text = isLean && path.includes('internal.generated') ? leanInternalEntry() : readFileSync(path, 'utf8');
    return `${importsOf(LEADING_FILES)}${text}\n${importsOf(SHARED_FILES)}`;
  }

  function setup({ onLoad, onResolve }) {
    const isStubbed = (args) => isLean && /^engine\/loops\/(cache|compile)\.js$/.test(targetOf(args));
    // Resolved here, a file does not count as free of side effects, so esbuild keeps those imports.
    const fileOf = (args) =>
      isStubbed(args) ? 'tools/build/lean-compiler.js' : `lib/${targetOf(args).replace(/js$/, 'ts')}`;
    onResolve({ filter: /^\./ }, (args) => (args.kind === 'entry-point' ? undefined : { path: resolve(fileOf(args)) }));
    onResolve({ filter: /^shared:/ }, ({ path }) => ({ path: resolve(`${path.replace('shared:', 'lib/')}.ts`) }));
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: contentsOf(path), loader: 'ts' }));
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
      if (target === 'async/index.js') return { path: '../async/index.js', external: true };
      return { path: /^(index|pipe)\.js$/.test(target) ? '../index.js' : '../internal.js', external: true };
    });
  }

  const entryPoints = entries.map((entry) => `lib/${entry}.ts`);
  // It has no source maps, as most of its sources are left out of the package. No application runs this code.
  return bundle({ folder: 'dist', entryPoints, setup, chunkNames: 'plugin/chunk-[hash]', sourcemap: false });
}
