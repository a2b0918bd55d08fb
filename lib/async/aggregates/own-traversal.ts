// Runs the async calls of a flow as a traversal of their own, which is handed the items of a group. The two traversals
// take turns: the one of the groups waits from when it gives an item until the flow asks for the next.
import { viewOfCalls } from '../../aggregates/aggregate.js';
import { seedsOfCall } from '../../aggregates/seeds.js';
import { groupItems, Inbox, stopsEarly } from '../../aggregates/source.js';
import { ignore } from '../../engine/checks.js';
import { operationOf } from '../../engine/define/operation.js';
import { asGiven } from '../../engine/define/params.js';
import type { OperationCall } from '../../engine/define/steps.js';
import { END } from '../../engine/model/cursor.js';
import type { Feed, Sink } from '../../engine/model/feed.js';
import type { SinkTerminal } from '../../engine/model/implementation.js';
import type { Scope } from '../../engine/model/scope.js';
import { shapeOf } from '../../engine/model/view.js';
import { adoptInner } from '../reading/source.js';
import { OPENED_BY } from '../reading/source-kinds.js';
import { runAsync } from '../traversal/run.js';
import { Traversal, traversalOf } from '../traversal/traversal.js';

type Calls = readonly OperationCall[];

function sink(feed: Feed, calls: Calls): Sink {
  const traversal = new Traversal(adoptInner);
  const inbox = new Inbox();
  let wakeFlow = ignore;
  let wakeGroups = ignore;
  let isFinishing = false;

  function take(scope: Scope): unknown {
    const item = inbox.take();
    if (!inbox.isWaitedFor) return item;
    wakeFlow = traversalOf(scope).sleep();
    wakeGroups();
    return END;
  }

  function accept(item: unknown): void {
    inbox.put(item);
    wakeGroups = traversalOf(feed.scope).sleep();
    feed.pause();
    wakeFlow();
  }

  function onSettled(): void {
    feed.stop();
    wakeGroups();
  }

  const items = OPENED_BY.extend(undefined, (scope: Scope) => () => take(scope));
  const result = runAsync(viewOfCalls(calls, items)!, traversal);
  result.then(onSettled, onSettled);
  feed.scope.onClose(() => (isFinishing ? undefined : traversal.cancel()));

  function finish(): Promise<unknown> {
    isFinishing = true;
    inbox.end();
    wakeFlow();
    return result;
  }

  return { accept, finish };
}

const TO_THE_END: SinkTerminal<[Calls]> = { sink };
const STOPPING: SinkTerminal<[Calls]> = { sink, stops: true };

/** Its result is the promise that the async terminal gives. */
export const IN_OWN_TRAVERSAL = operationOf('terminal', {
  name: 'async steps',
  params: [{ check: asGiven<Calls>, seeds: (calls: Calls) => calls.flatMap(seedsOfCall) }],
  choose: (calls) => (stopsEarly(shapeOf(viewOfCalls(calls, groupItems(false))!)) ? STOPPING : TO_THE_END),
});
