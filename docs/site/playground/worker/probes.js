// What the playground can learn about a sequence through the library's public API.
import * as async from '../../../../lib/async/index.js';
import * as sync from '../../../../lib/index.js';

/** The async `iterate` has both kinds of iterator, and counts as async. */
export const isSynchronous = (sequence) => !(Symbol.asyncIterator in sequence);

export const wrapperOf = (sequence) => (isSynchronous(sequence) ? sync.seq : async.asyncSeq);

const isChain = (sequence) => sequence instanceof sync.Seq || sequence instanceof async.AsyncSeq;

/**
 * The same sequence, which shows `notice` each item that it passes on. A synchronous probe is a `map`, which keeps a view
 * indexed and is called for just the items that are read, while `tap` would force a read from front to back. Async views
 * are never indexed, and their `map` would await an item.
 */
export function withProbe(sequence, notice) {
  const passOn = (item) => {
    notice(item);
    return item;
  };
  const probe = isSynchronous(sequence) ? sync.map(passOn) : async.tap(notice);
  const probed = isChain(sequence) ? sequence.pipe(probe) : probe(sequence);
  for (const key of [Symbol.dispose, Symbol.asyncDispose]) {
    if (sequence[key]) probed[key] = () => sequence[key]();
  }
  return probed;
}

/** A line of `explain` for each stage from the source on, such as "sorted: holds all items, compiled". */
export function explanationOf(sequence) {
  if (!isSynchronous(sequence)) return [];
  const lines = sync.explain()(sequence).split('\n');
  return lines.filter((line) => !line.startsWith(' '));
}

/** What a stage keeps in memory, from its line of the explanation. Undefined if nothing. */
export function heldIn(line = '') {
  const held = /holds (.*?), (compiled|cursor)/.exec(line)?.[1];
  return held === 'nothing' ? undefined : held;
}

/** How many items a source has, or 'endless'. Undefined if only reading it would tell. */
export function sizeOf(source, sequence) {
  if (source instanceof Set || source instanceof Map) return source.size;
  if (Array.isArray(source)) return source.length;
  const facts = explanationOf(sequence).at(-1) ?? '';
  if (facts.endsWith('endless')) return 'endless';
  if (facts.endsWith('indexed')) return sync.count()(sequence);
}
