// How an aggregate runs within an async traversal. The source view of an aggregate names the class that runs it.
import { RunningAggregate } from '../../aggregates/running.js';
import { GROUP, Inbox, type GroupScope } from '../../aggregates/source.js';
import { isThenable } from '../../engine/checks.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import type { Scope } from '../../engine/model/scope.js';
import { AsyncScope, traversalOf, type Traversal } from '../traversal/traversal.js';

/** Its cursors wait for either of two things: the group's next item, or a promise. */
class AsyncInboxScope extends AsyncScope {
  constructor(
    traversal: Traversal,
    readonly inbox: Inbox,
  ) {
    super(traversal);
  }

  override get waiting(): boolean {
    return this.inbox.isWaitedFor || super.waiting;
  }

  override child(): Scope {
    return this.own(new AsyncInboxScope(this.traversal, this.inbox));
  }
}

/** Awaits its result, if that is a promise. */
class AwaitedAggregate extends RunningAggregate {
  private settled: unknown = END;

  override finish(): unknown {
    if (!isEnd(this.settled)) return this.settled;
    const result = super.finish();
    if (!isThenable(result)) return result;
    traversalOf(this.feeder.scope).pause(result, {
      resume: (value) => {
        this.settled = value;
      },
    });
    return END;
  }
}

/** Its pull stages are async, and are part of the traversal that hands it its items. */
class AsyncAggregate extends AwaitedAggregate {
  private result: unknown = END;
  private isInFinish = false;

  /** A flow that wants no more items finishes at once, as one in a traversal of its own does. */
  override resume(): void {
    super.resume();
    if (this.isDone && !this.isInFinish && !this.feeder.scope.waiting) this.finish();
  }

  override finish(): unknown {
    this.isInFinish = true;
    if (isEnd(this.result)) this.result = super.finish();
    this.isInFinish = false;
    return this.result;
  }

  protected override newScope(): GroupScope {
    return new AsyncInboxScope(traversalOf(this.feeder.scope), new Inbox());
  }
}

export const ITEMS_FOR_AWAITED = GROUP.extend(undefined, AwaitedAggregate);
export const ITEMS_FOR_ASYNC = GROUP.extend(undefined, AsyncAggregate);
