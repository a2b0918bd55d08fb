import { aggregateCode, onError } from '../../aggregates/code.js';
import { pauseFor, startAggregate, type RunningAggregate } from '../../aggregates/running.js';
import { guardSeeds } from '../../aggregates/seed-guard.js';
import { seedsOfView } from '../../aggregates/seeds.js';
import type { Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { barrier } from '../../engine/define/patterns.js';
import { append } from '../../engine/loops/expressions.js';
import { eachOfArray, once, whole } from '../../engine/loops/nesting.js';
import type { CallCode, LoopCode, State, Writer } from '../../engine/model/code.js';
import { END } from '../../engine/model/cursor.js';
import type { Feed, Sink } from '../../engine/model/feed.js';
import type { Place } from '../../engine/model/implementation.js';
import type { View } from '../../engine/model/view.js';
import { KeyIndex } from '../../keys/tables/key-index.js';
import type { Aggregate, KeyCallback, Stage } from '../../types.js';
import { GROUP_FINISH, guardCode, memoryOfGroups } from './group-finish.js';

function sink(feed: Feed, keyOf: Callback, aggregate: View): Sink {
  const { scope } = feed;
  const keys = new KeyIndex();
  const groups: (RunningAggregate | undefined)[] = [];
  const pairs: unknown[][] = [];
  const guard = guardSeeds(feed.name, seedsOfView(aggregate));
  const checkSeeds = () => guard?.checkNowAndThen(groups.length);

  function accept(item: unknown, index: number): void {
    const id = keys.add(keyOf(item, index));
    if (id === groups.length) groups.push(startAggregate(aggregate, scope));
    groups[id]!.add(item);
    if (scope.waiting) pauseFor(groups[id]!, feed, checkSeeds);
    else checkSeeds();
  }

  function finish(): unknown {
    while (pairs.length < groups.length) {
      checkSeeds();
      const result = groups[pairs.length]!.finish();
      if (scope.waiting) return END;
      groups[pairs.length] = undefined;
      pairs.push([keys.keyAt(pairs.length), result]);
    }
    guard?.check(pairs.length, true);
    return pairs;
  }

  return { accept, finish };
}

/** Each group is a small object, whose fields are the variables of the aggregate. */
function emitLoop(writer: Writer, keyOf: CallCode): LoopCode {
  const { plan, state, local, use, index } = writer;
  const input = whole(writer, plan.input!);
  const keys = state('keys', `new ${use(KeyIndex)}()`);
  const groups = state('groups', '[]');
  const group = local('group');
  const id = local('id');
  const fields: string[] = [];
  const declare: State = (hint, initial = '0') => {
    const name = local(hint);
    fields.push(`${name}: ${initial}`);
    return `${group}.${name}`;
  };
  const aggregate = aggregateCode(writer, plan.others[0]!, { declare });
  if (aggregate.abandoning) onError(writer, `for (const ${group} of ${groups} || []) { ${aggregate.abandoning} }`);
  const guard = guardCode(writer);
  const checkSeeds = guard ? `${guard}?.checkNowAndThen(${groups}.length);` : '';

  const add = (item: string) => `const ${id} = ${keys}.add(${keyOf(item, index)});
    if (${id} === ${groups}.length) { const ${group} = { ${fields.join(', ')} }; ${aggregate.opening} ${append(groups, group)} }
    const ${group} = ${groups}[${id}];
    ${aggregate.accept(item)}
    ${checkSeeds}`;

  const pairs = state('pairs', '[]');
  const each = eachOfArray(writer, pairs);
  const finishing = `for (let ${id} = 0; ${id} < ${groups}.length; ${id}++) {
    const ${group} = ${groups}[${id}];
    ${checkSeeds}
    ${aggregate.finishing}
    ${append(pairs, `[${keys}.keyAt(${id}), ${aggregate.result}]`)}
  }
  ${guard ? `${guard}?.check(${pairs}.length, true);` : ''}`;
  return (emitRest) => `${once(writer, `${input(add)} ${finishing}`)} ${each(emitRest)}`;
}

/**
 * `[key, finish(the group's items)]` for each key, in first-seen order. A terminal such as `sumBy(…)` or `summary(…)`,
 * or a `flow` of stages and a terminal, runs as the items come and holds only what those hold. Any other function gets
 * the group as an array, which is also the result without one. An array key is a tuple; Dates are compared by
 * identity, so use `getTime()`.
 *
 * @throws TypeError if the groups would share a result: `into`, or a reducer that changes its initial value. Use `fold`.
 * @example
 * const words = ['ox', 'bee', 'ant'];
 * pipe(words, grouped((word) => word.length), toArray()); // => [[2, ['ox']], [3, ['bee', 'ant']]]
 * pipe(words, grouped((word) => word.length, count()), toArray()); // => [[2, 1], [3, 2]]
 * pipe(words, grouped((word) => word.length, flow(map((word) => word[0]), join(''))), toArray()); // => [[2, 'o'], [3, 'ba']]
 * @memory each key, and what `finish` holds for each group
 */
export const grouped: {
  <T, K>(key: KeyCallback<T, K>): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[K, S[]]>;
  <T, K, R>(key: KeyCallback<T, K>, finish: Aggregate<T, R>): Stage<T, [K, R]>;
} = stage({
  name: 'grouped',
  params: [KEY, GROUP_FINISH],
  ...barrier<[Callback, View]>({ sink }),
  memory: ({ others }: Place) => memoryOfGroups(others[0]!, 'all items', 'for each key'),
  emitLoop,
});
