// The source of an aggregate. Stages with a cursor pull their items, while an aggregate has them pushed to it. So each
// item is left in an inbox, and the cursors run until they find it empty. They then wait, as in an async traversal.
import { operationOf } from '../engine/define/operation.js';
import { END, isEnd, nothing } from '../engine/model/cursor.js';
import { Scope } from '../engine/model/scope.js';
import type { Shape } from '../engine/model/shape.js';

export class Inbox {
  /** True if a cursor has found it empty, and more items may come. */
  isWaitedFor = false;
  private item: unknown = END;
  private hasEnded = false;

  put(item: unknown): void {
    this.item = item;
    this.isWaitedFor = false;
  }

  end(): void {
    this.hasEnded = true;
    this.isWaitedFor = false;
  }

  take(): unknown {
    const { item } = this;
    this.item = END;
    this.isWaitedFor = isEnd(item) && !this.hasEnded;
    return item;
  }
}

/** The scope of the cursors that read an inbox. */
export class InboxScope extends Scope {
  constructor(readonly inbox: Inbox) {
    super();
  }

  override get waiting(): boolean {
    return this.inbox.isWaitedFor;
  }

  override child(): Scope {
    return this.own(new InboxScope(this.inbox));
  }
}

/** The scope of a group's cursors, be it synchronous or async. */
export type GroupScope = Scope & { readonly inbox: Inbox };

/** The source of an aggregate. Its argument is the subclass of `RunningAggregate` that runs it, if it needs one. */
export const GROUP = operationOf('source', {
  name: 'group',
  cursor({ scope }) {
    // An aggregate of item stages alone has no inbox, since its items go straight to the first of those.
    const { inbox } = scope as Partial<GroupScope>;
    return inbox ? () => inbox.take() : nothing;
  },
});

export const ITEMS = GROUP.extend(undefined, undefined);

/** True if only item stages come between an aggregate's source and its terminal. */
export function hasOnlyItemStages({ input }: Shape): boolean {
  return !input?.input || (input.relay !== undefined && hasOnlyItemStages(input));
}

/** True if an aggregate can have its result before its items end. */
export function stopsEarly(aggregate: Shape): boolean {
  let stops = false;
  // The operation nearest to the source decides: a `take` after a sort saves no reading.
  for (let shape = aggregate as Shape | undefined; shape; shape = shape.input) {
    stops = !shape.implementation.gathers && (stops || !!shape.implementation.stops);
  }
  return stops;
}
