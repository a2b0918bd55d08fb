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
  esbuild: ({ entry, outfile, plugins, external, alias, conditions }) =>
    esbuild.build({ entryPoints: [entry], outfile, plugins, external, alias, conditions, bundle: true, format: 'esm', sourcemap: true, logLevel: 'silent' }), // prettier-ignore

  async rollup({ entry, outfile, plugins, external, conditions }) {
    const bundle = await rollup({
      input: entry,
      external,
      plugins: [...plugins, nodeResolve({ exportConditions: conditions })],
    });
    await bundle.write({ file: outfile, format: 'es', sourcemap: true });
  },

  vite({ root, entry, outfile, plugins, external, alias, conditions = [] }) {
    const lib = { entry, formats: ['es'], fileName: () => basename(outfile) };
    const build = { lib, outDir: dirname(outfile), sourcemap: true, rollupOptions: { external } };
    const resolve = { alias, conditions: [...conditions, ...vite.defaultClientConditions] };
    return vite.build({ root, plugins, build, resolve, configFile: false, logLevel: 'silent' });
  },

  async webpack({ root, entry, outfile, plugins, external, alias, conditions = [], rules = [], minify = false }) {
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
  },
};
