import type { Callback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { KEY } from '../../engine/define/params.js';
import { barrier } from '../../engine/define/patterns.js';
import { seedsOfView } from '../../engine/define/seeds.js';
import { append } from '../../engine/loops/expressions.js';
import { eachOfArray, once, whole } from '../../engine/loops/flow.js';
import type { CallCode, LoopCode, Plan, State, Writer } from '../../engine/model/code.js';
import { END } from '../../engine/model/cursor.js';
import type { Parameter } from '../../engine/model/definition.js';
import type { Feed, Sink } from '../../engine/model/feed.js';
import { implementationOf, othersOf } from '../../engine/model/inspect.js';
import type { View } from '../../engine/model/view.js';
import { KeyIndex } from '../../keys/tables/key-index.js';
import { aggregateOf, pauseFor, runningSinkCode, RunningTerminal } from '../../terminals/aggregates.js';
import { toArray } from '../../terminals/to-array.js';
import type { Aggregate, ItemCallback, Stage } from '../../types.js';
import { guardSeeds } from './seed-guard.js';

export const GROUP_FINISH: Parameter<View> = {
  role: 'terminal',
  check(name, finish: unknown = toArray()) {
    const aggregate = aggregateOf(name, finish);
    // This refuses a terminal that groups can never share.
    seedsOfView(aggregate);
    return aggregate;
  },
  views: (aggregate) => [aggregate],
};

function sink(feed: Feed, keyOf: Callback, aggregate: View): Sink {
  const { scope } = feed;
  const keys = new KeyIndex();
  const groups: RunningTerminal[] = [];
  const pairs: unknown[][] = [];
  const guard = guardSeeds(seedsOfView(aggregate));
  const checkSeeds = () => guard?.checkNowAndThen(groups.length);

  function accept(item: unknown, index: number): void {
    const id = keys.add(keyOf(item, index));
    if (id === groups.length) groups.push(new RunningTerminal(aggregate, scope));
    groups[id]!.add(item);
    if (scope.waiting) pauseFor(groups[id]!, feed, checkSeeds);
    else checkSeeds();
  }

  function finish(): unknown {
    while (pairs.length < groups.length) {
      checkSeeds();
      const result = groups[pairs.length]!.finish();
      if (scope.waiting) return END;
      pairs.push([keys.keyAt(pairs.length), result]);
    }
    return guard?.afterAll(pairs) ?? pairs;
  }

  return { accept, finish };
}

/** `seedsOfView` for a loop: the code of each list of seeds. */
function emitSeeds(writer: Writer, { shape, args, others }: Plan): string[] {
  const own = shape.variant.params.flatMap(({ seeds }, place) => {
    const arg = args[place];
    return seeds ? `...${writer.use(seeds)}(${typeof arg === 'function' ? arg.value : arg})` : [];
  });
  return [...own, ...others.flatMap((part) => emitSeeds(writer, part))];
}

/** Each group is a small object, whose fields are the state variables of the terminal. */
function emitLoop(writer: Writer, keyOf: CallCode): LoopCode {
  const { state, local, use, index } = writer;
  const input = whole(writer, writer.plan.input!);
  const [keys, groups] = [state('keys', `new ${use(KeyIndex)}()`), state('groups', '[]')];
  const [group, id] = [local('group'), local('id')];
  const fields: string[] = [];
  const field: State = (hint, initial = '0') => {
    const name = local(hint);
    fields.push(`${name}: ${initial}`);
    return `${group}.${name}`;
  };
  const { accept, result } = runningSinkCode(writer, writer.plan.others[0]!, field);
  const seeds = emitSeeds(writer, writer.plan.others[0]!);
  const guard = seeds.length > 0 && state('guard', `${use(guardSeeds)}([${seeds.join(', ')}])`);
  const checkSeeds = guard ? `${guard}?.checkNowAndThen(${groups}.length);` : '';

  function add(item: string): string {
    const code = accept(item);
    return `const ${id} = ${keys}.add(${keyOf(item, index)});
      if (${id} === ${groups}.length) { ${append(groups, `{ ${fields.join(', ')} }`)} }
      const ${group} = ${groups}[${id}];
      ${code}
      ${checkSeeds}`;
  }

  const [pairs, finish] = [state('pairs', '[]'), `[${keys}.keyAt(${id}), ${result}]`];
  const each = eachOfArray(writer, pairs);
  const finishing = `for (let ${id} = 0; ${id} < ${groups}.length; ${id}++) {
    const ${group} = ${groups}[${id}];
    ${checkSeeds}
    ${append(pairs, finish)}
  }
  ${guard ? `${guard}?.afterAll(${pairs});` : ''}`;
  return (next) => `${once(writer, `${input(add)} ${finishing}`)} ${each(next)}`;
}

function keepsAllItems(terminal: View): boolean {
  return implementationOf(terminal).memory === 'all items' || othersOf(terminal).some(keepsAllItems);
}

/**
 * `[key, finish(the group's items)]` for each key, in first-seen order. A terminal such as `sumBy(…)` or `summary(…)`
 * runs as the items come, and holds only its running result. Any other function gets the group as an array, which is
 * also the result without one. An array key is a tuple; Dates are compared by identity, so use `getTime()`.
 *
 * @throws TypeError if the groups would share a result: `into`, or a reducer that changes its initial value.
 * @example
 * const words = ['ox', 'bee', 'ant'];
 * pipe(words, grouped((word) => word.length), toArray()); // => [[2, ['ox']], [3, ['bee', 'ant']]]
 * pipe(words, grouped((word) => word.length, count()), toArray()); // => [[2, 1], [3, 2]]
 * @memory each key, and what `finish` holds for each group
 */
export const grouped: {
  <T, K>(key: ItemCallback<T, K>): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<[K, S[]]>;
  <T, K, R>(key: ItemCallback<T, K>, finish: Aggregate<T, R>): Stage<T, [K, R]>;
} = stage({
  name: 'grouped',
  params: [KEY, GROUP_FINISH],
  ...barrier<[Callback, View]>({ sink }),
  memory: ({ others }) => (keepsAllItems(others[0]!) ? 'all items' : 'a running result for each key'),
  emitLoop,
});
