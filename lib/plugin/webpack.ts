import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import { fuserOf, type Fuser } from './fuser.js';
import { fuseLoaded, type LoaderContext } from './loading.js';
import type { Options, WebpackPlugin } from './options.js';
import { pruningPlugin } from './pruning/in-webpack.js';
import { prunerOf } from './pruning/pruner.js';
import type { Transformed } from './transform.js';

export type { Options, Site } from './options.js';

type Pass = 'pre' | 'post';

/** Matches the loaders that the plugin may run before: compilers that check no types, and unplugin's own loader. */
const COMPILER =
  /[\\/]((babel|swc|esbuild|next-swc|thread|source-map)-loader|unplugin|react-refresh-[\w-]+)([\\/]|\.js)/;

/**
 * The plugin runs before a compiler, so that the reported lines are the author's. It runs after any other loader:
 * ts-loader would check the types of the loops, and raw-loader would hand on the rewritten text.
 */
function passFor({ loaders, _module }: LoaderContext): Pass | undefined {
  if (_module?.type.startsWith('asset')) return;
  return loaders.every(({ path }) => COMPILER.test(path)) ? 'pre' : 'post';
}

function pluginFor(pass: Pass, fuser: Fuser): UnpluginOptions {
  function handler(this: UnpluginBuildContext, code: string): Promise<Transformed['result']> | undefined {
    const { loaderContext } = this.getNativeBuildContext!() as unknown as { loaderContext: LoaderContext };
    return passFor(loaderContext) === pass ? fuseLoaded(loaderContext, fuser, code) : undefined;
  }

  return { name: `seqfuse:${pass}`, enforce: pass, transform: { filter: fuser.filter, handler } };
}

/** The plugin for webpack, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): WebpackPlugin {
  const fuser = fuserOf(options);
  const plugins = [pluginFor('pre', fuser), pluginFor('post', fuser)];
  const pruner = prunerOf(options, fuser);
  if (pruner) plugins.push(pruningPlugin(pruner));
  return fuser.peers.unplugin.createWebpackPlugin(() => plugins)(undefined) as WebpackPlugin;
}
