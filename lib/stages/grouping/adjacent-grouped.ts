import { aggregateCode, onError } from '../../aggregates/code.js';
import { startAggregate, type RunningAggregate } from '../../aggregates/running.js';
import { guardSeeds } from '../../aggregates/seed-guard.js';
import { seedsOfView } from '../../aggregates/seeds.js';
import type { Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { pull } from '../../engine/loops/nesting.js';
import type { CallCode, LoopCode, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/implementation.js';
import type { View } from '../../engine/model/view.js';
import { copyKey, sameKey } from '../../keys/ordering/equality.js';
import { sameKeys } from '../../keys/ordering/in-loops.js';
import type { Aggregate, KeyCallback, Stage } from '../../types.js';
import { GROUP_FINISH, guardCode, memoryOfGroups } from './group-finish.js';

/** A run's key as it was returned. As in a Map, -0 becomes 0. */
export function keyOfRun(key: unknown): unknown {
  return key === 0 ? 0 : copyKey(key);
}

function cursor({ input, scope, name }: Opening, keyOf: Callback, aggregate: View): Cursor {
  const next = open(input, scope);
  const runScope = scope.child();
  const guard = guardSeeds(name, seedsOfView(aggregate));
  let run: RunningAggregate | undefined;
  let runKey: unknown;
  let isRunOver = false;
  /** The item that ended the last run. It starts its own only when the next pair is asked for. */
  let held: { item: unknown; key: unknown } | undefined;
  let index = 0;

  function startRun(item: unknown, key: unknown): void {
    run = startAggregate(aggregate, runScope);
    runKey = key;
    held = undefined;
    run.add(item);
  }

  function readItem(): void {
    const item = next();
    isRunOver = isEnd(item) && !scope.waiting;
    if (isEnd(item)) return;
    const key = keyOf(item, index++);
    if (!run) return startRun(item, keyOfRun(key));
    if (sameKey(runKey, key)) return run.add(item);
    held = { item, key: keyOfRun(key) };
    isRunOver = true;
  }

  return () => {
    if (run) run.resume();
    else if (held) startRun(held.item, held.key);
    while (!isRunOver && !scope.waiting) readItem();
    const result = run && !scope.waiting ? run.finish() : END;
    if (isEnd(result)) return END;
    guard?.afterRun(!held);
    runScope.close();
    run = undefined;
    isRunOver = !held;
    return [runKey, result];
  };
}

function emitLoop(writer: Writer, keyOf: CallCode): LoopCode {
  const { plan, read, state, local, use, index } = writer;
  const input = read();
  const { opening, accept, finishing, result, abandoning } = aggregateCode(writer, plan.others[0]!);
  onError(writer, abandoning);
  const guard = guardCode(writer);
  const hasRun = state('hasRun', 'false');
  const runKey = state('runKey', '0');
  const hasEnded = state('hasEnded', 'false');
  const isHeld = state('isHeld', 'false');
  const held = state('held', '0');
  const item = local('item');
  const key = local('key');
  const endedKey = local('key');
  const value = local('result');

  return (emitRest) => `while (!${hasEnded}) {
    let ${item} = ${held};
    if (${isHeld}) {
      ${isHeld} = false; ${hasRun} = true; ${opening}
    } else {
      ${pull(writer, input, item, `${hasEnded} = true;`)}
      const ${key} = ${hasEnded} ? 0 : ${keyOf(item, index)};
      if (${hasEnded} || !${hasRun} || !${sameKeys(writer, runKey, key)}) {
        const ${endedKey} = ${runKey};
        ${isHeld} = true; ${held} = ${item}; ${runKey} = ${use(keyOfRun)}(${key});
        if (${hasRun}) {
          ${finishing}
          const ${value} = ${result};
          ${guard ? `${guard}?.afterRun(${hasEnded});` : ''}
          ${emitRest(`[${endedKey}, ${value}]`)}
        }
        continue;
      }
    }
    ${accept(item)}
  }`;
}

/**
 * As `grouped`, for each run of neighbours with equal keys. A pair is given when its run ends, so the input may be
 * endless, or sorted and larger than memory. An array key is a tuple; Dates are compared by identity, so use
 * `getTime()`.
 *
 * @throws TypeError if the runs would share a result: `into`, or a reducer that changes its initial value. Use `fold`.
 * @example
 * pipe('aaba', adjacentGrouped((letter) => letter, count()), toArray()); // => [['a', 2], ['b', 1], ['a', 1]]
 * pipe([1, 3, 2], adjacentGrouped((n) => n % 2), toArray()); // => [[1, [1, 3]], [0, [2]]]
 * @memory what `finish` holds for one run
 */
export const adjacentGrouped: {
  <T, K>(key: KeyCallback<T, K>): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[K, S[]]>;
  <T, K, R>(key: KeyCallback<T, K>, finish: Aggregate<T, R>): Stage<T, [K, R]>;
} = stage({
  name: 'adjacentGrouped',
  params: [KEY, GROUP_FINISH],
  memory: ({ others }) => memoryOfGroups(others[0]!, 'the items of one run', 'for one run'),
  cursor,
  emitLoop,
});
