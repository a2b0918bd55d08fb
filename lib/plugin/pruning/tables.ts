// Finds and edits the tables from which the built library makes the methods of `Seq` and `AsyncSeq`.
import { AsyncSeq } from '../../async/index.js';
import type { Pruned } from '../../engine/define/pruned.js';
import { Seq } from '../../index.js';
import { packageOf } from '../../node/peers.js';
import { VERSION } from '../../version.generated.js';
import { withoutQuery } from '../languages.js';
import { MAIN_ENTRY } from '../writing/output.js';
import type { Names } from './names.js';

const BUILT_FILE = /[\\/]dist[\\/](?:lean[\\/])?(?:esm|cjs)[\\/]/;
const LEAN_FILE = /[\\/]dist[\\/]lean[\\/]/;

/** The files that may have a table. Those for `require` are not among them, as no bundler drops what they export. */
export const CHUNK = /[\\/]dist[\\/](?:lean[\\/])?esm[\\/]chunk-\w+\.js$/;

/** The list of variables in `var OPERATIONS=(()=>[of,range,…])()`. */
const TABLE = /(?<=\bvar OPERATIONS\d*\s*=[^[;]*\[)[^\]]*/;

const packageBehind = (id: string) => (BUILT_FILE.test(id) ? packageOf(MAIN_ENTRY, withoutQuery(id)) : undefined);

/** A linked copy of the library lies outside node_modules, and is still no part of the program. */
export const isLibraryFile = (id: string) => !!packageBehind(id);

/** Another version may not understand an edited table, so it is left whole. */
export function hasTable(code: string, id: string): boolean {
  return CHUNK.test(id) && TABLE.test(code) && packageBehind(id)?.version === VERSION;
}

const isStatic = (name: string) => Object.hasOwn(Seq, name) || Object.hasOwn(AsyncSeq, name);

export const isMethod = (name: string) => isStatic(name) || name in Seq.prototype || name in AsyncSeq.prototype;

export interface PrunedChunk {
  /** Every line keeps its number, so the chunk's source map still fits. */
  readonly code: string;
  readonly pruned: readonly string[];
}

/**
 * A fused pipeline that is given a `Seq` hands its work to the library, which compiles one loop for both. The lean build
 * compiles nothing, so there the pipeline may as well run its own loop, unless a subclass overrides a method.
 */
export function pruneTable(chunk: string, id: string, { own, inLoops, extendsSeq }: Names): PrunedChunk {
  const dropsFused = LEAN_FILE.test(id) && !extendsSeq;
  const pruned: string[] = [];

  function entryFor(variable: string): string {
    // The build numbers variables that share a name, such as the `map` of `Seq` and that of `AsyncSeq`.
    const name = variable.replace(/\d+$/, '');
    const isNeeded = own.has(name) || (inLoops.has(name) && !dropsFused);
    if (isNeeded || !isMethod(name)) return variable;
    pruned.push(name);
    return JSON.stringify([name, isStatic(name), dropsFused] satisfies Pruned);
  }

  return { code: chunk.replace(TABLE, (table) => table.replace(/[\w$]+/g, entryFor)), pruned };
}
