// Builds an entry of a project with each bundler, into one ES module with a source map.
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import { here, PROJECT } from './consumer.js';

const TS_LOADER = {
  test: /\.ts$/,
  loader: here('node_modules/ts-loader/index.js'),
  options: { compiler: join(PROJECT, 'node_modules/typescript/lib/typescript.js') },
};

export const BUILDS = {
  async esbuild({ entry, outfile, plugins, external, alias, conditions, warn }) {
    const { warnings } = await esbuild.build({ entryPoints: [entry], outfile, plugins, external, alias, conditions, bundle: true, format: 'esm', sourcemap: true, logLevel: 'silent' }); // prettier-ignore
    for (const { text } of warnings) warn?.(text);
  },

  async rollup({ entry, outfile, plugins, external, conditions, warn }) {
    const bundle = await rollup({
      input: entry,
      external,
      onwarn: warn && (({ message }) => warn(message)),
      plugins: [...plugins, nodeResolve({ exportConditions: conditions })],
    });
    await bundle.write({ file: outfile, format: 'es', sourcemap: true });
  },

  vite({ root, entry, outfile, plugins, external, alias, conditions = [], warn }) {
    const lib = { entry, formats: ['es'], fileName: () => basename(outfile) };
    const onwarn = warn && (({ message }) => warn(message));
    const build = { lib, outDir: dirname(outfile), sourcemap: true, rollupOptions: { external, onwarn } };
    const resolve = { alias, conditions: [...conditions, ...vite.defaultClientConditions] };
    return vite.build({ root, plugins, build, resolve, configFile: false, logLevel: 'silent' });
  },

  async webpack({ root, entry, outfile, plugins, external, alias, conditions = [], rules = [], minify = false, warn }) {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: root,
      entry,
      plugins,
      optimization: { minimize: minify },
      devtool: 'source-map',
      module: { rules: [TS_LOADER, ...rules] },
      externals: external,
      resolve: { alias, conditionNames: [...conditions, '...'] },
      experiments: { outputModule: true },
      output: { path: dirname(outfile), filename: basename(outfile), library: { type: 'module' } },
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    for (const { message } of stats.compilation.warnings) warn?.(message);
  },
};

/** Builds, and gives the warnings that mention the library. */
export async function buildWithWarnings(bundler, settings) {
  const warnings = [];
  await BUILDS[bundler]({ ...settings, warn: (text) => warnings.push(text) });
  return warnings.filter((text) => /seqfuse|pruned/.test(text));
}
