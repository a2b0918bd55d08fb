import { watchCode, watchOf } from '../../aggregates/seeds.js';
import { notPromise, refuse } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { CALLBACK } from '../../engine/define/params.js';
import { unboxed } from '../../engine/loops/expressions.js';
import type { CallbackParameter } from '../../engine/model/parameter.js';
import type { Accumulator, Pair, Stage, StatePair } from '../../types.js';
import { SEED } from './scan.js';

export const ACCUMULATOR: CallbackParameter = { ...CALLBACK, callback: { calledWith: 'state', gives: 'value' } };

export function stateAndOutput(result: unknown): unknown[] {
  if (Array.isArray(result)) return result;
  return refuse('mapAccum', 'a [next state, output] pair from the callback', notPromise(result, 'mapAccum'));
}

/**
 * A `map` with a state. `transform` returns the next state and the item to give. It sees its input front to back.
 *
 * @throws TypeError if `transform` returns no array.
 * @example
 * pipe([5, -2], mapAccum((balance, n) => [balance + n, `${n}: ${balance + n}`], 10), toArray()); // => ['5: 15', '-2: 13']
 * @memory the state
 */
export const mapAccum: <T, State, U, P extends StatePair<State> = never>(
  transform: Accumulator<T, State, U, P>,
  initial: State,
) => Stage<T, U | Extract<P, Pair>[1]> = stage({
  name: 'mapAccum',
  params: [ACCUMULATOR, SEED],
  memory: 'its state',
  relay({ pass }, transform, initial) {
    let state = initial;
    const watch = watchOf(initial);
    return (item, index) => {
      const result = stateAndOutput(transform(state, item, index));
      state = result.at(0);
      watch?.see(state);
      pass(result.at(1), index);
    };
  },
  emitItem(writer, transform, initial) {
    const { item, index, state, local, use, emitRest } = writer;
    const current = state('state', unboxed(initial));
    const result = local('result');
    return `const ${result} = ${transform(current, item, index)};
      if (!Array.isArray(${result})) { ${use(stateAndOutput)}(${result}); }
      ${current} = ${result}[0];
      ${watchCode(writer, initial, current)}
      ${emitRest(`${result}[1]`)}`;
  },
});
