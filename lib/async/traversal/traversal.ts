import { ignore, isThenable } from '../../engine/checks.js';
import type { Feeder } from '../../engine/cursors/feeder.js';
import { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import type { StreamOwner } from '../ownership/owner.js';
import { Closing, Tees } from './closing.js';
import { currentWaitingCaches, withWaitingCaches, type WaitingCaches } from './waiting-caches.js';

/** Told how the promise that a cursor waited for has settled, just before the cursors run again. */
export interface Waiter {
  resume(value: unknown): void;
  rejected?(): void;
}

const NO_WAITER: Waiter = { resume: ignore };

type Adopter = (value: unknown, scope: AsyncScope) => unknown;

/** A scope whose closers may return promises. */
export class AsyncScope extends Scope {
  constructor(readonly traversal: Traversal) {
    super();
  }

  override get waiting(): boolean {
    return this.traversal.pending !== undefined;
  }

  override adopt(value: unknown): unknown {
    return this.traversal.adopt(value, this);
  }

  override wait(promise: PromiseLike<unknown>, resume: (value: unknown) => void): void {
    this.traversal.pause(promise, { resume });
  }

  /** A promise that settles after the traversal has stopped may still open something, which is then closed. */
  override onClose(closer: () => unknown): void {
    super.onClose(closer);
    if (!this.traversal.isStopped) return;
    this.traversal
      .cancel()
      .then(() => this.release())
      .catch(ignore);
  }

  override child(): Scope {
    return this.own(new AsyncScope(this.traversal));
  }

  override own<Child extends Scope>(child: Child): Child {
    this.onClose(() => (child instanceof AsyncScope ? child.release() : child.close()));
    return child;
  }

  /** Closes from within a cursor, which then waits if closing takes time. */
  override close(mark = 0): void {
    const closing = this.release(mark);
    // A traversal that has stopped awaits nothing more.
    closing?.catch(ignore);
    if (closing) this.traversal.pause(closing);
  }

  /** Closes what was opened since `mark`, latest first. It returns a promise only if a closer does, or fails. */
  release(mark = 0): Promise<void> | undefined {
    while (this.closers.length > mark) {
      try {
        const closing = this.closers.pop()!();
        if (!isThenable(closing)) continue;
        return this.traversal.closing.wait(closing).then(
          () => this.release(mark),
          (error: unknown) => this.releaseAfter(error),
        );
      } catch (error) {
        return this.releaseAfter(error);
      }
    }
  }

  private async releaseAfter(error: unknown): Promise<never> {
    await this.release()?.catch(ignore);
    throw error;
  }
}

/** Async views are only ever opened in an async scope. */
export function traversalOf(scope: Scope): Traversal {
  return (scope as AsyncScope).traversal;
}

/**
 * Runs synchronous cursors over async sources. A cursor that has no item yet pauses the traversal with a promise, and
 * returns `END`. The traversal awaits that promise and calls the cursors again. So only real waiting costs a promise.
 */
export class Traversal {
  readonly scope = new AsyncScope(this);
  readonly closing = new Closing();
  readonly tees: Tees;
  /** Owns the streams in arrays that callbacks return, if the pipeline may flatten those. */
  lateStreams: StreamOwner | undefined;
  /** The stages whose items may be flattened. A stream among their items must be owned while it waits in a pool. */
  flattenedViews: WeakSet<View> | undefined;
  /** The `cached()` views that are waiting for this traversal to give an item. */
  waitingCaches: WaitingCaches | undefined;
  /** The feeder of the terminal's sink. An async source that it reads directly may push items to it as they arrive. */
  terminalFeeder: Feeder | undefined = undefined;
  pending: PromiseLike<unknown> | undefined = undefined;
  /** Called with the error of a failed traversal, once everything is closed. */
  onFailure: (error: unknown) => void = ignore;
  private waiter = NO_WAITER;
  private stopped: { readonly reason: unknown; readonly closed: Promise<void> } | undefined = undefined;
  private branches: Set<Traversal> | undefined = undefined;

  /** With `parent`, this is a branch. It fails when its parent does, and an abort in it also aborts the parent. */
  constructor(
    readonly adopt: Adopter,
    private readonly parent?: Traversal,
  ) {
    this.tees = parent?.tees ?? new Tees();
    this.lateStreams = parent?.lateStreams;
    this.flattenedViews = parent?.flattenedViews;
    this.waitingCaches = parent ? undefined : currentWaitingCaches();
    parent?.attach(this);
  }

  /** From now on, `inner` fails when this traversal fails or is aborted. */
  attach(inner: Traversal): void {
    this.branches ??= new Set();
    this.branches.add(inner);
  }

  detach(inner: Traversal): void {
    this.branches?.delete(inner);
  }

  leaveParent(): void {
    this.parent?.detach(this);
  }

  pause(promise: PromiseLike<unknown>, waiter = NO_WAITER): void {
    this.pending = promise;
    this.waiter = waiter;
  }

  /** Pauses until the function that it returns is called. */
  sleep(): () => void {
    let wake = ignore;
    this.pause(
      new Promise<void>((resolve) => {
        wake = resolve;
      }),
    );
    return wake;
  }

  get isStopped(): boolean {
    return this.stopped !== undefined;
  }

  /** Why it has stopped, if that was for an error, an abort or a cancellation that gave a reason. */
  get reason(): unknown {
    return this.stopped?.reason;
  }

  throwIfStopped(): void {
    if (this.stopped !== undefined) throw this.stopped.reason;
  }

  /** Calls `attempt` until it gets through without a pause. A failure rejects once everything is closed. */
  run<Result>(attempt: () => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.onFailure = reject;
      void this.retry(attempt, resolve);
    });
  }

  /**
   * As `run`, but if `attempt` does not pause, its result comes at once. That is the usual case for a buffered source.
   */
  runNow<Result>(attempt: () => Result): Result | Promise<Result> {
    if (this.pending !== undefined || this.stopped !== undefined) return this.run(attempt);
    try {
      const result = withWaitingCaches(this.waitingCaches, attempt);
      return this.pending === undefined && this.stopped === undefined ? result : this.run(attempt);
    } catch (error) {
      if (this.pending) this.waiter.rejected?.();
      return new Promise((_, reject) => {
        this.onFailure = reject;
        this.fail(error);
      });
    }
  }

  /** Ends the traversal and its branches, which may be nested to any depth, with an error, even while they wait. */
  fail(error: unknown): void {
    const failing: Traversal[] = [this];
    for (const each of failing) {
      if (!each.stopped) each.branches?.forEach((branch) => failing.push(branch));
      const report = () => each.onFailure(each.reason);
      each.stop(error).then(report, report);
    }
  }

  /** As `fail`, but it only tells the sources to close and waits for none, even if closing has begun. */
  failNow(error: unknown): void {
    this.stopWaitingForClosing();
    this.fail(error);
  }

  /** As `failNow`, for the traversals that this one branches from too, so that no `catchError` can catch it. */
  abort(reason: unknown): void {
    const lineage: Traversal[] = [this];
    for (const { parent } of lineage) if (parent) lineage.push(parent);
    lineage.at(-1)!.stopWaitingForClosing();
    // The abort climbs no further than the first traversal that has already stopped.
    const stoppedAt = lineage.findIndex((each) => each.isStopped);
    for (const each of lineage.slice(0, stoppedAt + 1 || undefined).reverse()) each.fail(reason);
  }

  /** Ends the traversal because no more items are wanted. Only an error from this closing rejects. */
  cancel(reason?: unknown): Promise<void> {
    return this.stopped ? this.stopped.closed.catch(ignore) : this.stop(reason);
  }

  private stopWaitingForClosing(): void {
    const traversals: Traversal[] = [this];
    for (const { closing, branches } of traversals) {
      closing.stopWaiting();
      branches?.forEach((branch) => traversals.push(branch));
    }
  }

  private stop(reason: unknown): Promise<void> {
    // Closing starts a tick later, because a callback may abort from the midst of the cursors.
    this.stopped ??= { reason, closed: Promise.resolve().then(() => this.scope.release()) };
    return this.stopped.closed;
  }

  /**
   * As `run`, but it reports through `resolve` and `onFailure`. If the traversal is paused, it first waits for that.
   */
  async retry<Result>(attempt: () => Result, resolve: (result: Result) => void): Promise<void> {
    try {
      for (;;) {
        if (this.pending !== undefined) {
          const value = await this.pending;
          this.pending = undefined;
          this.waiter.resume(value);
          // The waiter has passed its item on by itself, and is waiting again.
          if (this.pending !== undefined) continue;
        }
        this.throwIfStopped();
        const result = withWaitingCaches(this.waitingCaches, attempt);
        if (this.pending === undefined) {
          this.throwIfStopped();
          return resolve(result);
        }
      }
    } catch (error) {
      if (this.pending) this.waiter.rejected?.();
      this.fail(error);
    }
  }
}
