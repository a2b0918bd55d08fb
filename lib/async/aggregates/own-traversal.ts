// The flows that run as a traversal of their own, because they deal with their own errors or get the group's array.
// The traversal that has the groups is their host.
import { AT_ONCE } from '../../aggregates/aggregate.js';
import { seedsOfStep, seedsOfView } from '../../aggregates/seeds.js';
import { Inbox, InboxScope, stopsEarly } from '../../aggregates/source.js';
import { ignore, type Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { operationOf, variantWith } from '../../engine/define/operation.js';
import { asGiven } from '../../engine/define/params.js';
import { collector } from '../../engine/define/patterns.js';
import { CALL, stepsIn, type OperationCall, type Step } from '../../engine/define/steps.js';
import { isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Feed, Sink } from '../../engine/model/feed.js';
import type { SinkTerminal } from '../../engine/model/implementation.js';
import type { Scope } from '../../engine/model/scope.js';
import { shapeOf, type View } from '../../engine/model/view.js';
import { viewAfter } from '../define/define.js';
import { OPENED_BY } from '../reading/source-kinds.js';
import { adoptInner } from '../reading/source.js';
import { settled } from '../traversal/gate.js';
import { runAsync } from '../traversal/run.js';
import { Traversal, traversalOf } from '../traversal/traversal.js';

/** Runs the pipeline that ends in `terminal`. Until `isNeeded` is false, it ends when `hostScope` or its host does. */
function runWithin(hostScope: Scope, terminal: View, isNeeded: () => boolean): Promise<unknown> {
  const host = traversalOf(hostScope);
  host.throwIfStopped();
  let running: Traversal | undefined = new Traversal(adoptInner);
  host.attach(running);
  hostScope.onClose(() => (isNeeded() ? running?.cancel(host.reason) : undefined));

  function forget(): void {
    host.detach(running!);
    running = undefined;
  }

  const result = runAsync(terminal, running);
  result.then(forget, forget);
  return result;
}

export interface OwnFlow {
  /** All its operations as one aggregate. It is only inspected. */
  readonly whole: View;
  /** Its synchronous stages, over the group's items. */
  readonly front: View;
  /** The async stages that follow those, and the terminal. */
  readonly rest: readonly OperationCall[];
  /** The functions after the terminal. The first gets its promise. */
  readonly following: readonly Callback[];
}

/** The host and the flow take turns: the host waits from when it gives an item until the flow asks for the next. */
function sink(feed: Feed, { front, rest, following }: OwnFlow): Sink {
  const host = traversalOf(feed.scope);
  const inbox = new Inbox();
  let wakeFlow = ignore;
  let wakeHost = ignore;
  let outcome: Promise<unknown> | undefined;
  let hasOutcome = false;

  function openItems(scope: Scope): Cursor {
    const next = open(front, scope.own(new InboxScope(inbox)));
    function nextOrSleep(): unknown {
      const item = next();
      if (!isEnd(item) || !inbox.isWaitedFor) return item;
      wakeFlow = traversalOf(scope).sleep();
      wakeHost();
      return item;
    }
    return settled(nextOrSleep, scope, (item) => item);
  }

  function accept(item: unknown): void {
    inbox.put(item);
    wakeHost = host.sleep();
    feed.pause();
    wakeFlow();
  }

  /** What the following functions make of the terminal's promise. They may catch its error. */
  function conclude(): Promise<unknown> {
    outcome ??= new Promise((resolve) => resolve(following.reduce((value: unknown, fn) => fn(value), result))).finally(
      () => {
        hasOutcome = true;
      },
    );
    return outcome;
  }

  function letHostGoOn(): void {
    feed.stop();
    wakeHost();
  }

  function onFailure(): void {
    if (host.isStopped) return;
    // A handler that takes longer than this may be waiting for the host's source to close.
    const timer = setTimeout(letHostGoOn);
    void conclude()
      .then(letHostGoOn, (error: unknown) => host.fail(error))
      .finally(() => clearTimeout(timer));
  }

  function finish(): Promise<unknown> {
    inbox.end();
    wakeFlow();
    return conclude();
  }

  const terminal = rest.reduce(viewAfter, OPENED_BY.extend(undefined, openItems));
  const result = runWithin(feed.scope, terminal, () => !hasOutcome);
  result.then(letHostGoOn, onFailure);
  return { accept, finish };
}

const TO_THE_END: SinkTerminal<[OwnFlow]> = { sink };
const STOPPING: SinkTerminal<[OwnFlow]> = { sink, stops: true };

export const IN_OWN_TRAVERSAL = operationOf('terminal', {
  name: 'async steps',
  params: [
    {
      check: asGiven<OwnFlow>,
      seeds: ({ whole, following }: OwnFlow) => [...seedsOfView(whole), ...following.flatMap(seedsOfStep)],
    },
  ],
  choose: ({ whole }) => (stopsEarly(shapeOf(whole)) ? STOPPING : TO_THE_END),
});

/** As `flow(items)`, but the traversals of the flow's async terminals end when their host does. */
function applyWithin(hostScope: Scope, items: unknown[], flow: Step): unknown {
  let hasOutcome = false;
  let hasTraversal = false;
  let value: unknown = items;
  for (const step of stepsIn(flow)) {
    const call = step[CALL];
    const startsTraversal = call?.isAsync && call.operation.role === 'terminal';
    hasTraversal ||= !!startsTraversal;
    value = startsTraversal ? runWithin(hostScope, viewAfter(value, call), () => !hasOutcome) : step(value);
  }
  if (!hasTraversal) return value;
  return Promise.resolve(value).finally(() => {
    hasOutcome = true;
  });
}

const COLLECTING = collector();

/** `AT_ONCE`, for a flow with async steps. */
export const AT_ONCE_WITHIN_HOST = variantWith(AT_ONCE.variantFor(undefined), {
  memory: 'all items',
  sink(feed, flow) {
    const { accept, finish } = COLLECTING.sink(feed);
    return { accept, finish: () => applyWithin(feed.scope, finish() as unknown[], flow as Step) };
  },
});
