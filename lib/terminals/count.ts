import { answer, type Callback } from '../engine/checks.js';
import { positionsOf } from '../engine/cursors/open.js';
import { terminal } from '../engine/define/define.js';
import { whenIndexed } from '../engine/define/families.js';
import { OPTIONAL_CALLBACK } from '../engine/define/params.js';
import type { Form } from '../engine/model/form.js';
import type { ItemCallback, Terminal } from '../types.js';

type Count = Form<[predicate: Callback | undefined]>;

const COUNTING: Count = {
  sink({ name }, predicate) {
    let total = 0;
    return {
      ask: predicate,
      accept: (_, matches) => void ((!predicate || answer(matches, name)) && total++),
      finish: () => total,
    };
  },
  fold({ state, holds, index }, predicate) {
    const total = state('total', '0');
    return {
      step: (item) => (predicate ? `if (${holds(predicate(item, index))}) { ${total}++; }` : `${total}++;`),
      result: total,
    };
  },
};

const COUNTING_ALL: Count = {
  ...COUNTING,
  forInput: whenIndexed({
    answer:
      ({ input }) =>
      () =>
        positionsOf(input).length,
    loopAnswer: ({ positions }) => ({ code: '', result: positions().length }),
  }),
};

/**
 * The number of items, or of those for which `predicate` holds. An indexed view knows its length without reading.
 *
 * @example
 * pipe([1, 2, 3], count((n) => n > 1)); // => 2
 * @memory nothing
 */
export const count: <T>(predicate?: ItemCallback<T>) => Terminal<T, number> = terminal({
  name: 'count',
  params: [OPTIONAL_CALLBACK],
  choose: (predicate) => (predicate ? COUNTING : COUNTING_ALL),
});
