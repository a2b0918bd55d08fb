import { isThenable } from '../engine/checks.js';
import { Feeder } from '../engine/cursors/feeder.js';
import { feedFrom } from '../engine/cursors/open.js';
import { END, isEnd } from '../engine/model/cursor.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import { callWithArgs, limitOf } from '../engine/model/inspect.js';
import { Scope } from '../engine/model/scope.js';
import { inputOf, shapeOf, type View } from '../engine/model/view.js';
import { hasOnlyItemStages, Inbox, InboxScope, isResultAwaited } from './source.js';

/** An aggregate under way on the plain tier. */
export class RunningAggregate {
  private readonly feeder: Feeder;
  private readonly sink: Sink;
  private readonly cursors: InboxScope | undefined;
  private result: unknown = END;

  constructor(
    private readonly aggregate: View,
    scope: Scope,
  ) {
    const shape = shapeOf(aggregate);
    const cursors = hasOnlyItemStages(shape) ? undefined : new InboxScope(new Inbox());
    if (cursors) scope.own(cursors);
    this.cursors = cursors;
    this.feeder = new Feeder(scope, shape.variant.name, Infinity);
    this.sink = callWithArgs(shape.sink!, this.feeder, aggregate);
    this.feeder.receive = this.sink.accept;
    const hasStages = shape.input!.input !== undefined;
    if (hasStages) feedFrom(inputOf(aggregate), this.feeder, cursors ?? new Scope(), limitOf(aggregate));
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

  /** If this makes an async traversal wait, call it again after the wait. */
  finish(): unknown {
    const { scope, name } = this.feeder;
    if (!isEnd(this.result)) return this.result;
    this.cursors?.inbox.end();
    this.resume();
    const result = scope.waiting ? END : this.sink.finish();
    if (scope.waiting) return END;
    if (!isResultAwaited(this.aggregate) || !isThenable(result)) return result;
    const keep = (settled: unknown) => {
      this.result = settled;
    };
    scope.wait(result, keep, name);
    return END;
  }
}

/** Pauses `feed` until an aggregate that has made the traversal wait has dealt with its item. Then calls `goOn`. */
export function pauseFor(running: RunningAggregate, feed: Feed, goOn: () => void): void {
  feed.pause(() => {
    running.resume();
    if (feed.scope.waiting) pauseFor(running, feed, goOn);
    else goOn();
  });
}
