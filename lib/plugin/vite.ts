import type { NamedPlugin, Options } from './options.js';
import { forBundlers } from './plugin.js';

export type { Options, Site } from './options.js';

/** The plugin for Vite, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): NamedPlugin {
  return forBundlers(options).vite() as NamedPlugin;
}
