import { drain } from '../engine/cursors/drain.js';
import { open, positionsOf } from '../engine/cursors/open.js';
import { terminal } from '../engine/define/define.js';
import { afterGathering, collector, whenIndexed } from '../engine/define/patterns.js';
import { FINITE_SEQUENCE } from '../engine/define/sequence-params.js';
import { append } from '../engine/loops/expressions.js';
import { whole } from '../engine/loops/nesting.js';
import { isEnd, type Cursor } from '../engine/model/cursor.js';
import type { Opening, ResultTerminal } from '../engine/model/implementation.js';
import type { View } from '../engine/model/view.js';
import { sameValueZero } from '../keys/ordering/equality.js';
import type { Terminal } from '../types.js';

/** Knuth–Morris–Pratt: after a mismatch, go on from the longest prefix of the needle that still fits. */
export class Matcher {
  /** Where the latest match starts, or -1. */
  found: number;
  private readonly fallbacks = [0, 0];
  private matched = 0;
  private count = 0;

  constructor(private readonly needle: readonly unknown[]) {
    this.found = needle.length > 0 ? -1 : 0;
    for (let place = 1; place < needle.length; place++) {
      this.fallbacks.push(this.advance(this.fallbacks[place]!, needle[place]));
    }
  }

  /** True if a match ends with this item. */
  accept(item: unknown): boolean {
    this.count++;
    this.matched = this.advance(this.matched, item);
    if (this.matched < this.needle.length) return false;
    this.found = this.count - this.matched;
    return true;
  }

  private advance(matched: number, item: unknown): number {
    const { needle, fallbacks } = this;
    while (matched === needle.length || !sameValueZero(needle[matched], item)) {
      if (matched === 0) return 0;
      matched = fallbacks[matched]!;
    }
    return matched + 1;
  }
}

/** The needle is read whole before the input is opened. */
function afterNeedle(opening: Opening, needle: View, search: (items: unknown[]) => Cursor): Cursor {
  const gathered = drain(needle, opening, collector().sink);
  return afterGathering(gathered, opening, search);
}

function forward(stops: boolean): ResultTerminal<[View]> {
  return {
    stops,
    result: (opening, needle) =>
      afterNeedle(opening, needle, (items) => {
        const matcher = new Matcher(items);
        const next = open(opening.input, opening.scope);
        return () => {
          while (!stops || matcher.found < 0) {
            const item = next();
            if (isEnd(item)) break;
            matcher.accept(item);
          }
          return matcher.found;
        };
      }),
    emitResult(writer) {
      const { plan, state, local, use, onOpen } = writer;
      const needle = state('needle', '[]');
      onOpen(whole(writer, plan.others[0]!)((item) => append(needle, item)));
      const matcher = state('matcher', `new ${use(Matcher)}(${needle})`);
      const stop = local('stop');
      const input = writer.read();
      const code = stops
        ? `${stop}: if (${needle}.length > 0) { ${input((item) => `if (${matcher}.accept(${item})) { break ${stop}; }`)} }`
        : input((item) => `${matcher}.accept(${item});`);
      return { code, result: `${matcher}.found` };
    },
  };
}

const BACKWARD: ResultTerminal<[View]> = {
  result: (opening, needle) =>
    afterNeedle(opening, needle, (items) => () => {
      const { length, at } = positionsOf(opening.input);
      const matcher = new Matcher(items.reverse());
      if (items.length === 0) return length;
      for (let position = length - 1; position >= 0; position--) {
        const item = at(position);
        if (!isEnd(item) && matcher.accept(item)) return position;
      }
      return -1;
    }),
};

/**
 * The index at which the items of `needle` first appear in a row, or -1. Linear time; an empty needle is at 0.
 *
 * @example
 * pipe('banana', search('an')); // => 1
 * @memory the needle
 */
export const search: <T>(needle: Iterable<NoInfer<T>>) => Terminal<T, number> = terminal({
  name: 'search',
  params: [FINITE_SEQUENCE],
  ...forward(true),
});

/**
 * The index at which the items of `needle` last appear in a row, or -1. An empty needle is at the end.
 * An indexed view is searched from the back.
 *
 * @example
 * pipe('banana', searchLast('an')); // => 3
 * @memory the needle
 */
export const searchLast: <T>(needle: Iterable<NoInfer<T>>) => Terminal<T, number> = terminal({
  name: 'searchLast',
  params: [FINITE_SEQUENCE],
  ...forward(false),
  forInput: whenIndexed(BACKWARD),
});
