import { Feeder } from '../engine/cursors/feeder.js';
import { feedFrom } from '../engine/cursors/open.js';
import { END } from '../engine/model/cursor.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import { callWithArgs, limitOf, sourceOf } from '../engine/model/inspect.js';
import { Scope } from '../engine/model/scope.js';
import { argOf, inputOf, shapeOf, type View } from '../engine/model/view.js';
import { hasOnlyItemStages, Inbox, InboxScope, type GroupScope } from './source.js';

/** An aggregate under way on the plain tier, for one group. */
export class RunningAggregate {
  private readonly feeder: Feeder;
  private readonly sink: Sink;
  private readonly cursors: GroupScope | undefined;

  constructor(aggregate: View, scope: Scope) {
    const shape = shapeOf(aggregate);
    this.cursors = hasOnlyItemStages(shape) ? undefined : scope.own(this.newScope(scope));
    this.feeder = new Feeder(scope, shape.variant.name, Infinity);
    this.sink = callWithArgs(shape.sink!, this.feeder, aggregate);
    this.feeder.receive = this.sink.accept;
    const hasStages = shape.input!.input !== undefined;
    if (hasStages) feedFrom(inputOf(aggregate), this.feeder, this.cursors ?? new Scope(), limitOf(aggregate));
  }

  /** True if it wants no more items. */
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
  finish(scope: Scope): unknown {
    this.cursors?.inbox.end();
    this.resume();
    return scope.waiting ? END : this.sink.finish();
  }

  protected newScope(_around: Scope): GroupScope {
    return new InboxScope(new Inbox());
  }
}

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
