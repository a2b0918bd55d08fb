import { evaluated, failed } from '../aggregates/deferred.js';
import type { Callback } from '../engine/checks.js';
import { positionsOf } from '../engine/cursors/open.js';
import { terminal } from '../engine/define/define.js';
import { IMMEDIATE_PREDICATE } from '../engine/define/params.js';
import { whenIndexed } from '../engine/define/patterns.js';
import { isEnd } from '../engine/model/cursor.js';
import type { ResultTerminal, SinkTerminal } from '../engine/model/implementation.js';
import type { ItemCallback, ItemGuard, Narrowed, Overlap, PickTerminal, Terminal } from '../types.js';

/** Defines a terminal that looks for the last match, and gives that item or its index. */
function lastMatch(name: string, gives: 'item' | 'index') {
  const miss = gives === 'item' ? undefined : -1;
  const pick = <Value>(item: Value, index: Value) => (gives === 'item' ? item : index);

  const fromTheBack: ResultTerminal<[Callback]> = {
    result:
      ({ input }, predicate) =>
      () => {
        const { length, at } = positionsOf(input);
        for (let position = length - 1; position >= 0; position--) {
          const item = at(position);
          if (!isEnd(item) && predicate(item, position)) return pick(item, position);
        }
        return miss;
      },
    emitResult({ positions, state, local }, predicate) {
      const { length, at } = positions();
      const found = state('found', String(miss));
      const position = local('at');
      const test = (item: string) => `if (${predicate(item, position)}) { ${found} = ${pick(item, position)}; break; }`;
      return {
        code: `for (let ${position} = ${length} - 1; ${position} >= 0; ${position}--) { ${at(position, test)} }`,
        result: found,
      };
    },
  };

  /**
   * In a flow, it must end as `fromTheBack` does on the group's array. There the last item that matches or throws
   * decides, so an error is kept until a later match replaces it.
   */
  const fromTheFront = (isInFlow: boolean): SinkTerminal<[Callback]> => ({
    sink(_, predicate) {
      let found: unknown = miss;
      function test(item: unknown, index: number): void {
        if (predicate(item, index)) found = pick(item, index);
      }
      function attempt(deferred: unknown, index: number): void {
        try {
          test(evaluated(deferred), index);
        } catch (error) {
          found = failed(error);
        }
      }
      return { accept: isInFlow ? attempt : test, finish: () => found };
    },
    emitSink({ state, local, use }, predicate) {
      const found = state('found', String(miss));
      const index = state('index', '0');
      const item = local('item');
      const test = (given: string) => `if (${predicate(given, index)}) { ${found} = ${pick(given, index)}; }`;
      const attempt = (deferred: string) => `try { const ${item} = ${use(evaluated)}(${deferred}); ${test(item)} }
        catch (error) { ${found} = ${use(failed)}(error); }`;
      return { accept: (given) => `${(isInFlow ? attempt : test)(given)} ${index}++;`, result: found };
    },
  });

  return terminal({
    name,
    params: [IMMEDIATE_PREDICATE],
    ...fromTheFront(false),
    forInput: whenIndexed(fromTheBack),
    forDeferred: fromTheFront(true),
  });
}

/**
 * The last item for which `predicate` is true, or `undefined`. An indexed view is searched from the back.
 *
 * @example
 * pipe(range(1e12), findLast((n) => n % 10 === 7)); // => 999999999997
 * @memory one item
 */
export const findLast: {
  <T, S extends T>(
    predicate: ItemGuard<T, S>,
  ): <I extends T>(source: Iterable<I> & Iterable<T>) => Narrowed<I, T, S> | undefined;
  <T, S>(predicate: ItemGuard<T | S, S>): <I extends T>(source: Iterable<I> & Iterable<T>) => Overlap<I, S> | undefined;
  <T>(predicate: ItemCallback<T>): PickTerminal<T>;
} = lastMatch('findLast', 'item');

/**
 * The index of the last item for which `predicate` is true, or -1. An indexed view is searched from the back.
 *
 * @example
 * pipe([5, 6, 7], findLastIndex((n) => n < 7)); // => 1
 * @memory nothing
 */
export const findLastIndex: <T>(predicate: ItemCallback<T>) => Terminal<T, number> = lastMatch(
  'findLastIndex',
  'index',
);
