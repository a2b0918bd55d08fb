import { Feeder } from '../engine/cursors/feeder.js';
import { feedFrom } from '../engine/cursors/open.js';
import { ITERABLE } from '../engine/define/containers.js';
import { END } from '../engine/model/cursor.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import { callWithArgs, definitionOf, limitOf, sourceOf } from '../engine/model/inspect.js';
import { Scope } from '../engine/model/scope.js';
import { argOf, inputOf, shapeOf, View } from '../engine/model/view.js';
import { hasOnlyItemStages, Inbox, InboxScope, ITEMS, stopsEarly, withSource, type GroupScope } from './source.js';

/**
 * Looks for a stage that gathers, such as a sort, which can be handed the items while the operations after it are not
 * yet open. Gives the operation that reads that stage: `take` in `flow(map(f), sorted(), take(3), toArray())`.
 */
function readerOfGatherer(view: View): View | undefined {
  const shape = shapeOf(view);
  // A later operation must be open from the start if it may read no item, as `take(0)` does, or may catch an error.
  if (hasOnlyItemStages(shape) || limitOf(view) === 0 || shape.mayBeEndless || definitionOf(view).opensLate) return;
  const input = shape.input!;
  const isReader = input.implementation.gatheringSink && hasOnlyItemStages(input) && !stopsEarly(input);
  return isReader ? view : readerOfGatherer(inputOf(view));
}

/**
 * An aggregate under way on the plain tier, for one group. If its items go to a stage that gathers them, such as a sort,
 * it opens what comes after that stage only at the end. Until then a small group takes a third of the memory.
 */
export class RunningAggregate {
  protected feeder!: Feeder;
  private sink!: Sink;
  private cursors: GroupScope | undefined;
  /** The stage that is gathering the items, if the rest is still to be opened. */
  private gatherer: View | undefined;

  constructor(
    private readonly aggregate: View,
    scope: Scope,
  ) {
    const reader = readerOfGatherer(aggregate);
    this.gatherer = reader && inputOf(reader);
    this.open(this.gatherer ?? aggregate, scope, reader && limitOf(reader));
  }

  /** True if the aggregate wants no more items. */
  get isDone(): boolean {
    return this.feeder.isStopped;
  }

  /** If this makes an async traversal wait, call `resume` after the wait. */
  add(item: unknown): void {
    const { feeder, cursors } = this;
    const { receive } = feeder;
    if (feeder.isStopped) return;
    if (cursors === undefined) return void receive(item, feeder.count++);
    cursors.inbox.put(item);
    this.resume();
  }

  resume(): void {
    const { feeder, cursors } = this;
    feeder.push();
    if (cursors === undefined || cursors.waiting || feeder.scope.waiting) return;
    feeder.stop();
    cursors.close();
  }

  /** If this makes an async traversal wait, it gives `END`. Call it again after the wait. */
  finish(): unknown {
    const { scope } = this.feeder;
    this.cursors?.inbox.end();
    this.resume();
    const result = scope.waiting ? END : this.sink.finish();
    if (!this.gatherer || scope.waiting) return result;
    // It is read as any iterable is. An indexed source would give the later operations other implementations.
    const gathered = new View(ITERABLE, undefined, result);
    this.open(withSource(this.aggregate, gathered, this.gatherer), scope);
    this.gatherer = undefined;
    return this.finish();
  }

  protected newScope(): GroupScope {
    return new InboxScope(new Inbox());
  }

  /** Connects the group's items to the sink of `last`, of which no more than `limit` items will be read. */
  private open(last: View, scope: Scope, limit = Infinity): void {
    const shape = shapeOf(last);
    this.feeder = new Feeder(scope, shape.variant.name, limit);
    this.cursors = hasOnlyItemStages(shape) ? undefined : scope.own(this.newScope());
    this.sink = callWithArgs(shape.sink ?? shape.implementation.gatheringSink!, this.feeder, last);
    this.feeder.receive = this.sink.accept;
    if (inputOf(last) !== ITEMS) feedFrom(inputOf(last), this.feeder, this.cursors ?? new Scope(), limitOf(last));
  }
}

/** Starts an aggregate for a new group. The async side names its own subclass in the aggregate's source. */
export function startAggregate(aggregate: View, scope: Scope): RunningAggregate {
  const Running = (argOf(sourceOf(aggregate)) ?? RunningAggregate) as typeof RunningAggregate;
  return new Running(aggregate, scope);
}

/** Pauses `feed` until an aggregate that has made the traversal wait has dealt with its item. Then calls `goOn`. */
export function pauseFor(running: RunningAggregate, feed: Feed, goOn: () => void): void {
  feed.pause(() => {
    running.resume();
    if (feed.scope.waiting) pauseFor(running, feed, goOn);
    else goOn();
  });
}
