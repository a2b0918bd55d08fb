import { aggregateOf } from '../aggregates/aggregate.js';
import { combining } from '../aggregates/members.js';
import { tagOf } from '../engine/built-ins.js';
import { refuse } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { otherInputs } from '../engine/model/other-inputs.js';
import type { Parameter } from '../engine/model/parameter.js';
import type { View } from '../engine/model/view.js';
import type { Aggregates, AggregatesOf, Terminal } from '../types.js';

interface Summary {
  readonly names: readonly string[];
  readonly members: readonly View[];
}

export const NAMED_TERMINALS: Parameter<Summary, object> = {
  role: 'terminal',
  check(name, terminals) {
    if (tagOf(terminals) !== 'Object') refuse(name, 'an object of terminals, such as { total: sum() }', terminals);
    const names = Object.keys(terminals);
    return { names, members: names.map((key) => aggregateOf(name, Reflect.get(terminals, key))) };
  },
  otherInputs: otherInputs(({ members }) => members),
};

/** The names are the user's text, so they are passed in as data and never written into a loop. */
export function namedResults({ names }: Summary, results: unknown[]): object {
  const named: Record<string, unknown> = {};
  for (let place = 0; place < names.length; place++) {
    // An assignment to a name that objects inherit, such as `__proto__`, might not make a property.
    if (names[place]! in named) return Object.fromEntries(names.map((name, at) => [name, results[at]]));
    named[names[place]!] = results[place];
  }
  return named;
}

/**
 * An object with the result of each terminal, from one pass, so it works on a one-shot source and in `grouped`.
 * A `flow` of stages and a terminal runs as the items come too. It stops when all have their result. Any other
 * function gets the items as an array.
 *
 * @example
 * pipe([3, 1, 2], summary({ items: count(), total: sum(), least: min() })); // => { items: 3, total: 6, least: 1 }
 * @memory what its terminals hold
 */
export const summary: {
  <T, R>(terminals: Aggregates<T, R>): Terminal<T, R>;
  <T, R, Members>(terminals: Members & Aggregates<T, R> & AggregatesOf<T, R>): Terminal<T, R>;
} = terminal({
  name: 'summary',
  params: [NAMED_TERMINALS],
  choose: combining<[Summary]>({
    membersOf: ({ members }) => members,
    report: (results, summary) => namedResults(summary, results),
    emitReport: ({ use }, results, summary) => `${use(namedResults)}(${summary}, [${results.join(', ')}])`,
  }),
});
