// Decides where a file's loops import their helpers from. An alias of `seqfuse` can make the usual name lead nowhere.
import { statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { VERSION } from '../version.generated.js';
import { packageOf } from '../node/peers.js';
import { Declined } from './decline.js';
import { INTERNAL_ENTRY, MAIN_ENTRY } from './writing/output.js';

/**
 * Asks the bundler which file an import leads to. For an external package it may throw, or give something that is no
 * path.
 */
export type Resolve = (specifier: string) => Promise<unknown>;

const INTERNAL_FILE = 'dist/esm/internal.js';

async function fileOf(specifier: string, resolve: Resolve): Promise<string | undefined> {
  try {
    const path = await resolve(specifier);
    return typeof path === 'string' && isAbsolute(path) && statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}

/** What to import the helpers from, or why the file must be left as it is. */
export async function internalEntryFor(resolve: Resolve): Promise<string | Declined> {
  const main = await fileOf(MAIN_ENTRY, resolve);
  if (!main) return INTERNAL_ENTRY;

  const library = packageOf(MAIN_ENTRY, main);
  if (library?.version !== VERSION) return new Declined(`seqfuse is an alias of ${main}, not of seqfuse ${VERSION}`);
  return (await fileOf(INTERNAL_ENTRY, resolve)) ? INTERNAL_ENTRY : join(library.folder, INTERNAL_FILE);
}
