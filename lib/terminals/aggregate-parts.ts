// A terminal that hands each item to several aggregates, its parts, and makes one result of theirs.
import type { SinkCode, SinkWriter, Writer } from '../engine/model/code.js';
import { END } from '../engine/model/cursor.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import type { ArgumentCode, SinkTerminal } from '../engine/model/implementation.js';
import { shapeOf, type View } from '../engine/model/view.js';
import { aggregateCode, onError } from './aggregate-code.js';
import { pauseFor, RunningAggregate } from './aggregate-running.js';
import { stopsEarly } from './aggregate-source.js';

interface Combining<Args extends unknown[]> {
  partsOf(this: void, ...args: Args): readonly View[];
  report(this: void, results: unknown[], ...args: Args): unknown;
  /** The same as an expression, for a loop. */
  emitReport(this: void, writer: Writer, results: string[], ...args: ArgumentCode<Args> & unknown[]): string;
}

function partsSink(
  feed: Feed,
  aggregates: readonly View[],
  stops: boolean,
  report: (results: unknown[]) => unknown,
): Sink {
  const { scope } = feed;
  const parts = aggregates.map((aggregate) => new RunningAggregate(aggregate, scope));
  const results: unknown[] = [];

  function addToParts(item: unknown, from: number): void {
    for (let place = from; place < parts.length; place++) {
      parts[place]!.add(item);
      if (scope.waiting) return goOnLater(item, place);
    }
    if (stops && parts.every((part) => part.isDone)) feed.stop();
  }

  function goOnLater(item: unknown, place: number): void {
    pauseFor(parts[place]!, feed, () => addToParts(item, place + 1));
  }

  function finish(): unknown {
    while (results.length < parts.length) {
      const result = parts[results.length]!.finish();
      if (scope.waiting) return END;
      results.push(result);
    }
    return report(results);
  }

  return { accept: (item) => addToParts(item, 0), finish };
}

function partsSinkCode(writer: SinkWriter, stops: boolean, report: (results: string[]) => string): SinkCode {
  const { plan, state, local, onOpen, stop } = writer;
  const running = stops && state('running', `${plan.others.length}`);
  const parts = plan.others.map((part) => aggregateCode(writer, part, { onDone: running ? `${running}--;` : '' }));
  const results = parts.map(() => local('result'));
  for (const { opening, abandoning } of parts) {
    onOpen(opening);
    onError(writer, abandoning);
  }
  return {
    accept: (item) =>
      `${parts.map(({ accept }) => accept(item)).join(' ')} ${running ? `if (${running} === 0) { ${stop} }` : ''}`,
    finishing: parts
      .map(({ finishing, result }, place) => `${finishing} const ${results[place]} = ${result};`)
      .join(' '),
    result: report(results),
  };
}

/** Makes the `choose` of such a terminal. It stops early only if all its parts do. */
export function combining<Args extends unknown[]>({
  partsOf,
  report,
  emitReport,
}: Combining<Args>): (...args: Args) => SinkTerminal<Args> {
  const implementationThat = (stops: boolean): SinkTerminal<Args> => ({
    stops,
    sink: (feed, ...args) => partsSink(feed, partsOf(...args), stops, (results) => report(results, ...args)),
    emitSink: (writer, ...args) => partsSinkCode(writer, stops, (results) => emitReport(writer, results, ...args)),
  });
  const toTheEnd = implementationThat(false);
  const untilAllStop = implementationThat(true);
  return (...args) => (partsOf(...args).every((part) => stopsEarly(shapeOf(part))) ? untilAllStop : toTheEnd);
}
