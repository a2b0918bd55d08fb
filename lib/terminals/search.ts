import { defineFold } from '../engine/fold.js';
import type { Sink } from '../engine/kind.js';
import { viewOf } from '../engine/source.js';
import { finite } from '../engine/stage.js';
import { run, terminal, terminalFrom, type Finisher } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import { sameValueZero } from '../keys/equality.js';
import { reverse } from '../stages/reversed.js';
import { slice } from '../stages/slicing.js';
import type { Terminal } from '../types.js';
import { TO_ARRAY } from './to-array.js';

/** Knuth–Morris–Pratt: after a mismatch, go on from the longest prefix of the needle that still fits. */
function matcher(needle: readonly unknown[], stopsAtFirst: boolean): Sink {
  const fallbacks = [0, 0];
  function advance(matched: number, item: unknown): number {
    while (matched === needle.length || !sameValueZero(needle[matched], item)) {
      if (matched === 0) return 0;
      matched = fallbacks[matched]!;
    }
    return matched + 1;
  }
  for (let place = 1; place < needle.length; place++) fallbacks.push(advance(fallbacks[place]!, needle[place]));

  let matched = 0;
  let found = needle.length > 0 ? -1 : 0;
  return {
    accept(item, _, index) {
      matched = advance(matched, item);
      if (matched === needle.length) found = index + 1 - matched;
      return stopsAtFirst && found >= 0;
    },
    finish: () => found,
  };
}

const FIRST_MATCH = defineFold<unknown[]>({ stops: true, sink: ({ arg }) => matcher(arg, true) });
const LAST_MATCH = defineFold<unknown[]>({ sink: ({ arg }) => matcher(arg, false) });

function searching(name: string, needle: unknown, find: (input: View, needle: unknown[]) => unknown): Finisher {
  const view = finite(viewOf(needle, name), name);
  return terminalFrom(name, (input) => find(input, terminal(name, TO_ARRAY)(view)));
}

function firstMatch(name: string, input: View, needle: unknown[]): unknown {
  return run(new View(FIRST_MATCH, name, needle.length > 0 ? input : slice(name, input, 0, 0), undefined, needle));
}

/**
 * The index at which the items of `needle` first appear in a row, or -1. Linear time; an empty needle is at 0.
 *
 * @example
 * pipe('banana', search('an')); // => 1
 * @memory the needle
 */
export function search<T>(needle: Iterable<NoInfer<T>>): Terminal<T, number> {
  return searching('search', needle, (input, items) => firstMatch('search', input, items));
}

/**
 * The index at which the items of `needle` last appear in a row, or -1. An empty needle is at the end.
 * An indexed view is searched from the back.
 *
 * @example
 * pipe('banana', searchLast('an')); // => 3
 * @memory the needle
 */
export function searchLast<T>(needle: Iterable<NoInfer<T>>): Terminal<T, number> {
  const name = 'searchLast';
  return searching(name, needle, (input, items) => {
    if (!input.indexed) return run(new View(LAST_MATCH, name, input, undefined, items));
    const { length } = input.positions();
    const fromBack = Number(firstMatch(name, reverse(name, input), items.reverse()));
    return fromBack < 0 ? -1 : length - fromBack - items.length;
  });
}
