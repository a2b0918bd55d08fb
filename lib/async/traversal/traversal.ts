import { ignore, isThenable } from '../../engine/checks.js';
import type { Feeder } from '../../engine/cursors/feeder.js';
import { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import type { StreamOwner } from '../ownership/owner.js';
import { Closing, Tees } from './closing.js';
import { currentWaitingCaches, withWaitingCaches, type WaitingCaches } from './waiting-caches.js';

/**
 * Whoever pauses a traversal with a promise may leave a Waiter, to learn how that promise settles. `resume` gets the
 * promise's value before the traversal calls its cursors again. `rejected` is called before the traversal fails.
 */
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

  /**
   * Registers `closer`. A promise that settles after the traversal has stopped may still open a source. Nothing else
   * would close that source, so the scope is then released once more.
   */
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

  /**
   * As `release`, for a cursor, which cannot await: if closing takes time, the traversal is paused until it is done.
   */
  override close(mark = 0): void {
    const closing = this.release(mark);
    // A stopped traversal never awaits this promise, so its rejection would count as unhandled.
    closing?.catch(ignore);
    if (closing) this.traversal.pause(closing);
  }

  /**
   * Closes what was opened since `mark`, latest first. It returns a promise only if a closer returns one or throws, so
   * that synchronous closing costs no wait.
   */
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

/**
 * The traversal that `scope` belongs to. The cast is safe, because async views are only ever opened in an AsyncScope.
 */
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
  /**
   * Owns the streams that turn up during the traversal, in sequences that callbacks return. It is set only if a later
   * stage may flatten the items of those sequences.
   */
  lateStreams: StreamOwner | undefined;
  /**
   * The stages whose items a later stage may flatten. If a concurrent `map` is one of these, it owns each stream that
   * its callback returns until that stream is delivered.
   */
  flattenedViews: WeakSet<View> | undefined;
  /** The `cached()` views that are waiting for this traversal to give an item. */
  waitingCaches: WaitingCaches | undefined;
  /**
   * The Feeder that pushes items towards the terminal's sink. If its input is an async source, that source pushes each
   * item as it arrives, and need not wait to be pulled from.
   */
  terminalFeeder: Feeder | undefined = undefined;
  pending: PromiseLike<unknown> | undefined = undefined;
  /** Called with the error of a failed traversal, once everything is closed. */
  onFailure: (error: unknown) => void = ignore;
  private waiter = NO_WAITER;
  private stopped: { readonly reason: unknown; readonly closed: Promise<void> } | undefined = undefined;
  private branches: Set<Traversal> | undefined = undefined;

  /**
   * With `parent`, the new traversal is a branch: it fails when `parent` does, and aborting it also aborts `parent`.
   */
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

  /** The error, or the reason for the abort or cancellation, that stopped the traversal. Otherwise undefined. */
  get reason(): unknown {
    return this.stopped?.reason;
  }

  throwIfStopped(): void {
    if (this.stopped !== undefined) throw this.stopped.reason;
  }

  /**
   * Calls `attempt`, and again after each pause, until a call ends without pausing the traversal. The promise has the
   * result of that call. If the traversal fails, the promise rejects once everything is closed.
   */
  run<Result>(attempt: () => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.onFailure = reject;
      void this.retry(attempt, resolve);
    });
  }

  /**
   * As `run`, but if the first call of `attempt` does not pause, its result is returned without a promise. That is the
   * usual case when the source has items buffered.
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

  /**
   * Ends the traversal and all its branches with `error`, even those that are paused. Branches can be nested deeper
   * than the call stack allows, so this does not recurse.
   */
  fail(error: unknown): void {
    const failing: Traversal[] = [this];
    for (const each of failing) {
      if (!each.stopped) each.branches?.forEach((branch) => failing.push(branch));
      const report = () => each.onFailure(each.reason);
      each.stop(error).then(report, report);
    }
  }

  /** As `fail`, but reports the error without waiting for any source to finish closing, even one that has begun to. */
  failNow(error: unknown): void {
    this.stopWaitingForClosing();
    this.fail(error);
  }

  /**
   * As `failNow`, but also fails this traversal's parent, and the parent's parents. `catchError` reads its input in a
   * branch, so this is what keeps it from catching an abort.
   */
  abort(reason: unknown): void {
    const lineage: Traversal[] = [this];
    for (const { parent } of lineage) if (parent) lineage.push(parent);
    lineage.at(-1)!.stopWaitingForClosing();
    // The abort climbs no further than the first traversal that has already stopped.
    const stoppedAt = lineage.findIndex((each) => each.isStopped);
    for (const each of lineage.slice(0, stoppedAt + 1 || undefined).reverse()) each.fail(reason);
  }

  /**
   * Ends the traversal because no more items are wanted. The promise rejects if a source fails to close, unless the
   * traversal had already stopped.
   */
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
    // Closing starts a tick later, because a callback may abort the traversal while the cursors are still running.
    this.stopped ??= { reason, closed: Promise.resolve().then(() => this.scope.release()) };
    return this.stopped.closed;
  }

  /**
   * The loop behind `run`: awaits the pending promise, if any, and calls `attempt`, until a call ends without a pause.
   * The result goes to `resolve`, and an error to `onFailure`.
   */
  async retry<Result>(attempt: () => Result, resolve: (result: Result) => void): Promise<void> {
    try {
      for (;;) {
        if (this.pending !== undefined) {
          const value = await this.pending;
          this.pending = undefined;
          this.waiter.resume(value);
          // An async source's waiter may push its item downstream and pause the traversal for the next one.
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
