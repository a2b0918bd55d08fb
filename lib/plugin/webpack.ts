import type { Options, WebpackPlugin } from './options.js';
import { forBundlers } from './plugin.js';

export type { Options, Site } from './options.js';

/** The plugin for webpack, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): WebpackPlugin {
  return forBundlers(options).webpack() as WebpackPlugin;
}
