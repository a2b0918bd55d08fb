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

/**
 * Matches the library's chunks that may have a table. The CommonJS ones are left alone, as bundlers drop nothing from
 * them.
 */
export const CHUNK = /[\\/]dist[\\/](?:lean[\\/])?esm[\\/]chunk-\w+\.js$/;

/** The list of variables in `var OPERATIONS=(()=>[of,range,…])()`. */
const TABLE = /(?<=\bvar OPERATIONS\d*\s*=[^[;]*\[)[^\]]*/;

const packageBehind = (id: string) => (BUILT_FILE.test(id) ? packageOf(MAIN_ENTRY, withoutQuery(id)) : undefined);

/**
 * True for a file of the built library. The path alone does not tell, as `npm link` puts the library outside
 * node_modules.
 */
export const isLibraryFile = (id: string) => !!packageBehind(id);

/**
 * True for a chunk with a table to prune. Another version of the library might not understand a pruned table, so gives
 * false.
 */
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
 * Replaces each operation that is not needed with an entry that only names it. A method that only fused pipelines name
 * is usually kept, because such a pipeline calls it when its source is a `Seq`, to let the library compile one loop.
 * The lean build has no compiler, so there the method goes, unless a subclass of `Seq` might override it.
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
