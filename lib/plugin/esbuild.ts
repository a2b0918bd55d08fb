import type { EsbuildPlugin, Options } from './options.js';
import { forBundlers } from './plugin.js';

export type { Options, Site } from './options.js';

/** The plugin for esbuild, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): EsbuildPlugin {
  return forBundlers(options).esbuild();
}
