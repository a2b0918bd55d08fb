import { ignore, isThenable } from '../../engine/checks.js';
import { FUNCTION, REDUCER } from '../../engine/define/params.js';
import { asyncTerminal } from '../define/define.js';
import { gate, Outcome, type GateCallback } from '../traversal/gate.js';
import { traversalOf } from '../traversal/traversal.js';
import type { AsyncReducer, AsyncTerminal } from '../types.js';

/**
 * As `reduce(reducer, await start())`, but `start` is called anew for each traversal and each group. So `reducer` may
 * change its state in place, and must still return or promise it.
 *
 * @example
 * await pipe('aba', fold(() => new Set<string>(), async (seen, letter) => seen.add(letter))); // => new Set(['a', 'b'])
 * @memory the state
 */
export const fold: <T, R>(start: () => R | PromiseLike<R>, reducer: AsyncReducer<T, R>) => AsyncTerminal<T, R> =
  asyncTerminal({
    name: 'fold',
    params: [FUNCTION, REDUCER],
    sink(feed, start, reducer) {
      const state = new Outcome(start());
      if (isThenable(state.value)) {
        // Only the first item waits for this promise. If it rejects, the traversal must not wait for that item.
        const initial = Promise.resolve(state.value);
        initial.catch((error: unknown) => traversalOf(feed.scope).fail(error));
        state.value = initial;
      }
      const step: GateCallback = (item, index, before) =>
        index === 0 && isThenable(before)
          ? Promise.resolve(before).then((initial) => reducer(initial, item, index))
          : reducer(before, item, index);
      return { accept: gate({ pass: ignore, feed }, step, state), finish: () => state.value };
    },
  });
