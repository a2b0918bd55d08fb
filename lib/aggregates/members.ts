// Builds terminals such as `summary`, which hand each item to several aggregates and combine their results. Those
// aggregates are the terminal's members.
import type { SinkCode, SinkWriter, Writer } from '../engine/model/code.js';
import { END } from '../engine/model/cursor.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import type { ArgumentCode, SinkTerminal } from '../engine/model/implementation.js';
import { shapeOf, type View } from '../engine/model/view.js';
import { aggregateCode, onError } from './code.js';
import { pauseFor, startAggregate } from './running.js';
import { stopsEarly } from './source.js';

interface Combining<Args extends unknown[]> {
  membersOf(this: void, ...args: Args): readonly View[];
  report(this: void, results: unknown[], ...args: Args): unknown;
  /** `report` as an expression in a generated loop. */
  emitReport(this: void, writer: Writer, results: string[], ...args: ArgumentCode<Args> & unknown[]): string;
}

function membersSink(
  feed: Feed,
  aggregates: readonly View[],
  stops: boolean,
  report: (results: unknown[]) => unknown,
): Sink {
  const { scope } = feed;
  const members = aggregates.map((aggregate) => startAggregate(aggregate, scope));
  const results: unknown[] = [];

  function addToMembers(item: unknown, from: number): void {
    for (let place = from; place < members.length; place++) {
      members[place]!.add(item);
      if (scope.waiting) return goOnLater(item, place);
    }
    if (stops && members.every((member) => member.isDone)) feed.stop();
  }

  function goOnLater(item: unknown, place: number): void {
    pauseFor(members[place]!, feed, () => addToMembers(item, place + 1));
  }

  function finish(): unknown {
    while (results.length < members.length) {
      const result = members[results.length]!.finish();
      if (scope.waiting) return END;
      results.push(result);
    }
    return report(results);
  }

  return { accept: (item) => addToMembers(item, 0), finish };
}

function membersSinkCode(writer: SinkWriter, stops: boolean, report: (results: string[]) => string): SinkCode {
  const { plan, state, local, onOpen, stop } = writer;
  const running = stops && state('running', `${plan.others.length}`);
  const members = plan.others.map((member) =>
    aggregateCode(writer, member, { onDone: running ? `${running}--;` : '' }),
  );
  const results = members.map(() => local('result'));
  for (const { opening, abandoning } of members) {
    onOpen(opening);
    onError(writer, abandoning);
  }
  return {
    accept: (item) =>
      `${members.map(({ accept }) => accept(item)).join(' ')} ${running ? `if (${running} === 0) { ${stop} }` : ''}`,
    finishing: members
      .map(({ finishing, result }, place) => `${finishing} const ${results[place]} = ${result};`)
      .join(' '),
    result: report(results),
  };
}

/** Makes the `choose` of a terminal with members. The terminal can stop early only if all its members can. */
export function combining<Args extends unknown[]>({
  membersOf,
  report,
  emitReport,
}: Combining<Args>): (...args: Args) => SinkTerminal<Args> {
  const implementationThat = (stops: boolean): SinkTerminal<Args> => ({
    stops,
    sink: (feed, ...args) => membersSink(feed, membersOf(...args), stops, (results) => report(results, ...args)),
    emitSink: (writer, ...args) => membersSinkCode(writer, stops, (results) => emitReport(writer, results, ...args)),
  });
  const toTheEnd = implementationThat(false);
  const untilAllStop = implementationThat(true);
  return (...args) => (membersOf(...args).every((member) => stopsEarly(shapeOf(member))) ? untilAllStop : toTheEnd);
}
