import type { Callback } from '../engine/checks.js';
import { positionsOf } from '../engine/cursors/open.js';
import { terminal } from '../engine/define/define.js';
import { OPTIONAL_PREDICATE } from '../engine/define/params.js';
import { whenIndexed } from '../engine/define/patterns.js';
import type { ResultTerminal, SinkTerminal } from '../engine/model/implementation.js';
import type { ItemCallback, Terminal } from '../types.js';

type Count = SinkTerminal<[predicate: Callback | undefined]>;

const COUNTING: Count = {
  sink(_, predicate) {
    let total = 0;
    return {
      accept(item, index) {
        if (!predicate || predicate(item, index)) total++;
      },
      finish: () => total,
    };
  },
  emitSink({ state, index }, predicate) {
    const total = state('total', '0');
    return {
      accept: (item) => (predicate ? `if (${predicate(item, index)}) { ${total}++; }` : `${total}++;`),
      result: total,
    };
  },
};

const COUNTING_ALL: Count = {
  ...COUNTING,
  ignoresValues: true,
  forInput: whenIndexed<ResultTerminal<[Callback | undefined]>>({
    result:
      ({ input }) =>
      () =>
        positionsOf(input).length,
    emitResult: ({ positions }) => ({ code: '', result: positions().length }),
  }),
};

/**
 * The number of items, or of those for which `predicate` is true. An indexed view knows its length without reading.
 *
 * @example
 * pipe([1, 2, 3], count((n) => n > 1)); // => 2
 * @memory nothing
 */
export const count: <T>(predicate?: ItemCallback<T>) => Terminal<T, number> = terminal({
  name: 'count',
  params: [OPTIONAL_PREDICATE],
  choose: (predicate) => (predicate ? COUNTING : COUNTING_ALL),
});
