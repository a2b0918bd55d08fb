// The source of an aggregate. Stages with a cursor pull their items, while an aggregate has them pushed to it. So each
// item is left in an inbox, and the cursors run until they find it empty. They then wait, as in an async traversal.
import { attach, operationOf } from '../engine/define/operation.js';
import { END, isEnd, nothing } from '../engine/model/cursor.js';
import { Scope } from '../engine/model/scope.js';
import type { Shape } from '../engine/model/shape.js';
import { argOf, inputOf, shapeOf, type View } from '../engine/model/view.js';

/** Holds the one item that a group has been given, until a cursor takes it. */
export class Inbox {
  /** True if a cursor has asked for an item, the inbox was empty, and more items may still come. */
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
    // If all stages are item stages, each item is pushed straight to the first one, and there is no inbox to read.
    const { inbox } = scope as Partial<GroupScope>;
    return inbox ? () => inbox.take() : nothing;
  },
});

export const ITEMS = GROUP.extend(undefined, undefined);

/** The same chain of views, with `source` in the place of `replaced` and all before it. */
export function withSource(view: View, source: View, replaced: View): View {
  if (view === replaced) return source;
  return attach(withSource(inputOf(view), source, replaced), shapeOf(view).variant, argOf(view));
}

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

/** True for the shape of an aggregate, or of its first stages. */
export function readsGroup(shape: Shape): boolean {
  return shape.input ? readsGroup(shape.input) : shape === shapeOf(ITEMS);
}
