import type { SourceMapPayload } from 'node:module';
import { fuserOf, type Fuser } from './fuser.js';
import { fuseLoaded, type LoaderContext } from './loading.js';
import type { Options } from './options.js';
import { MAIN_ENTRY } from './writing/output.js';

export type { Options, Site } from './options.js';

const fusers = new WeakMap<Options, Fuser>();

/** The files of one rule get the same options, and share a fuser, which remembers what it has reported. */
function fuserFor(options: Options = {}): Fuser {
  if (!fusers.has(options)) fusers.set(options, fuserOf(options));
  return fusers.get(options)!;
}

/** The plugin as a loader for webpack, Rspack and Turbopack. It takes the plugin's options. */
export default function seqfuse(this: unknown, code: string, map?: unknown): void {
  const loader = this as LoaderContext;
  const done = loader.async();
  const fuser = code.includes(MAIN_ENTRY) && fuserFor(loader.getOptions());
  if (!fuser || !fuser.wants(code, loader.resource)) return done(null, code, map);

  const inputMap = ((typeof map === 'string' ? JSON.parse(map) : map) ?? undefined) as SourceMapPayload | undefined;
  fuseLoaded(loader, fuser, code, inputMap).then(
    (result) => (result ? done(null, result.code, { ...result.map }) : done(null, code, map)),
    (error) => done(error),
  );
}
