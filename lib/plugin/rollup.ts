import { fuserOf } from './fuser.js';
import type { NamedPlugin, Options } from './options.js';
import { withPruning } from './pruning/in-rollup.js';
import { prunerOf } from './pruning/pruner.js';
import { rollupHooks } from './rollup-hooks.js';

export type { Options, Site } from './options.js';

/** The plugin for Rollup, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): NamedPlugin {
  const fuser = fuserOf(options);
  const plugin = fuser.peers.unplugin.createRollupPlugin(() => rollupHooks(fuser))(undefined) as NamedPlugin;
  return withPruning(plugin, fuser, prunerOf(options, fuser));
}
