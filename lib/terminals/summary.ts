import { tagOf } from '../engine/built-ins.js';
import { refuse } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { END } from '../engine/model/cursor.js';
import type { Implementation, Parameter } from '../engine/model/definition.js';
import { implementationOf } from '../engine/model/inspect.js';
import type { View } from '../engine/model/view.js';
import type { Aggregates, AggregatesOf, Terminal } from '../types.js';
import { aggregateOf, pauseFor, runningSinkCode, RunningTerminal } from './aggregates.js';
import { asPlainObject, bareObject } from './collections.js';

interface Summary {
  readonly names: readonly string[];
  readonly parts: readonly View[];
}

export const NAMED_TERMINALS: Parameter<Summary> = {
  role: 'terminal',
  check(name, terminals: Record<string, unknown>) {
    if (tagOf(terminals) !== 'Object') refuse(name, 'an object of terminals, such as { total: sum() }', terminals);
    const names = Object.keys(terminals);
    return { names, parts: names.map((key) => aggregateOf(name, terminals[key])) };
  },
  views: ({ parts }) => parts,
};

/** The names are the user's text, so they are passed in as data and never written into a loop. */
export function namedResults({ names }: Summary, results: unknown[]): object {
  const named = bareObject();
  for (let place = 0; place < names.length; place++) named[names[place]!] = results[place];
  return asPlainObject(named);
}

const TO_THE_END: Implementation<[Summary]> = {
  sink(feed, summary) {
    const { scope } = feed;
    const parts = summary.parts.map((part) => new RunningTerminal(part, scope));
    const results: unknown[] = [];

    function addToParts(item: unknown, from: number): void {
      for (let place = from; place < parts.length; place++) {
        parts[place]!.add(item);
        if (scope.waiting) return pauseFor(parts[place]!, feed, () => addToParts(item, place + 1));
      }
      if (parts.every((part) => part.isDone)) feed.stop();
    }

    function finish(): unknown {
      while (results.length < parts.length) {
        const result = parts[results.length]!.finish();
        if (scope.waiting) return END;
        results.push(result);
      }
      return namedResults(summary, results);
    }

    return { accept: (item) => addToParts(item, 0), finish };
  },
  emitSink(writer, summary) {
    const { plan, state, use, stop } = writer;
    const waiting = plan.shape.implementation.stops && state('waiting', `${plan.others.length}`);
    const parts = plan.others.map((part) => runningSinkCode(writer, part, state, waiting ? `${waiting}--;` : ''));
    return {
      accept: (item) =>
        `${parts.map(({ accept }) => accept(item)).join(' ')} ${waiting ? `if (${waiting} === 0) { ${stop} }` : ''}`,
      result: `${use(namedResults)}(${summary}, [${parts.map(({ result }) => result).join(', ')}])`,
    };
  },
};

const UNTIL_ALL_STOP: Implementation<[Summary]> = { ...TO_THE_END, stops: true };

/**
 * An object with the result of each terminal, from one pass, so it works on a one-shot source and in `grouped`.
 * It stops when all have their result. Any other function gets the items as an array.
 *
 * @example
 * pipe([3, 1, 2], summary({ items: count(), total: sum(), least: min() })); // => { items: 3, total: 6, least: 1 }
 * @memory what its terminals hold
 */
export const summary: {
  <T, R>(terminals: Aggregates<T, R>): Terminal<T, R>;
  <T, R, Parts>(terminals: Parts & Aggregates<T, R> & AggregatesOf<T, R>): Terminal<T, R>;
} = terminal({
  name: 'summary',
  params: [NAMED_TERMINALS],
  choose: ({ parts }) => (parts.every((part) => implementationOf(part).stops) ? UNTIL_ALL_STOP : TO_THE_END),
});
