import { ignore } from '../../engine/checks.js';
import { flatten, partsIn } from '../../engine/cursors/flatten.js';
import { open } from '../../engine/cursors/open.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import type { OwnedResult } from '../ownership/ownership.js';
import { traversalOf, type Traversal } from '../traversal/traversal.js';
import { withWaitingCaches } from '../traversal/waiting-caches.js';
import { Branch, branchOver } from './branch.js';

/** The work for one input item in a pool. It delivers one item, or none, or all the items of a sequence. */
export class Job {
  /** True while the job waits to deliver `item`. An `item` of `END` means that the job has nothing more to deliver. */
  isReady = false;
  item: unknown = END;
  branch: Branch | undefined = undefined;
  /** The controller of the signal that the job's callback was given. It is aborted if the pool closes. */
  controller: AbortController | undefined = undefined;
  owned: OwnedResult | undefined = undefined;
  behind: Job | undefined = undefined;
  /** Called when the job has delivered all its items. */
  onEnd = ignore;
}

interface Intake {
  readonly input: Branch;
  readonly concurrency: number;
  readonly start: (job: Job, item: unknown) => void;
}

async function allClosed(closings: readonly Promise<void>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(closings)) if (outcome.status === 'rejected') throw outcome.reason;
}

/**
 * Runs jobs side by side. An ordered pool delivers their items in the order in which the jobs were added, and an
 * unordered one as the items become ready.
 *
 * If a job's sequence fails, the error is thrown when that job's next item would have been delivered. If the pool's
 * input fails, the error is thrown after all jobs have delivered.
 */
export class Pool {
  private readonly traversal: Traversal;
  private readonly jobs = new Set<Job>();
  /** The queue for delivery, as a linked list: all jobs if the pool is ordered, and otherwise those that are ready. */
  private first: Job | undefined = undefined;
  private last: Job | undefined = undefined;
  /**
   * The job that delivered the latest item. Until the consumer asks for another item, this job still counts against the
   * concurrency, and reads no further in its sequence.
   */
  private lastDelivered: Job | undefined = undefined;
  private intake: Intake | undefined = undefined;
  private isFillDue = false;
  private isClosed = false;
  private wake = ignore;

  constructor(
    scope: Scope,
    private readonly isOrdered: boolean,
  ) {
    this.traversal = traversalOf(scope);
    scope.onClose(() => this.close());
  }

  get isRunning(): boolean {
    return !this.isClosed && !this.traversal.isStopped;
  }

  /** Starts a job for each item of `input`, whenever there are fewer than `concurrency`. */
  takeFrom(input: View, concurrency: number, start: Intake['start']): void {
    this.intake = { input: branchOver(input, this.traversal), concurrency, start };
    this.intake.input.onChange = this.fill;
  }

  add(): Job {
    const job = new Job();
    this.jobs.add(job);
    if (this.isOrdered) this.lineUp(job);
    return job;
  }

  give(job: Job, item: unknown): void {
    job.item = item;
    job.isReady = true;
    if (!this.isOrdered) this.lineUp(job);
    if (job === this.first) this.wake();
  }

  /** Makes `job` deliver the items of `sequence`, reading one ahead. A value that is not a sequence is one item. */
  giveAll(job: Job, sequence: unknown, parent = this.traversal, openPart = open): void {
    job.branch = new Branch(parent, (scope) => flatten(partsIn([sequence]), scope, openPart));
    job.branch.onChange = () => job.isReady || this.advance(job, job.branch!);
    this.advance(job, job.branch);
  }

  /** Fails the traversal now, without first delivering the items that are ready. */
  fail(error: unknown): void {
    if (this.isRunning) this.traversal.fail(error);
  }

  readonly next: Cursor = () => {
    const { traversal, lastDelivered } = this;
    this.lastDelivered = undefined;
    if (lastDelivered?.branch) {
      lastDelivered.isReady = false;
      this.advance(lastDelivered, lastDelivered.branch);
      // Yield for a tick, or a sequence that never waits would starve the others.
      if (lastDelivered.isReady && !this.isOrdered) return this.waitFor(Promise.resolve());
    } else if (lastDelivered) {
      this.retire(lastDelivered);
    }
    for (;;) {
      withWaitingCaches(undefined, this.fill);
      traversal.throwIfStopped();
      const job = this.first;
      if (!job?.isReady) return this.endOrWait();
      const { item, branch } = job;
      if (!this.isOrdered || !branch || isEnd(item)) this.first = job.behind;
      if (!isEnd(item)) {
        job.owned?.handOn();
        this.lastDelivered = job;
        return item;
      }
      if (branch?.failure) throw branch.failure.error;
      this.retire(job);
    }
  };

  private endOrWait(): unknown {
    const input = this.intake?.input;
    const hasMore = this.jobs.size > 0 || (input && input.state !== 'ended');
    if (hasMore) this.wake = this.traversal.sleep();
    else if (input?.failure) throw input.failure.error;
    return END;
  }

  private waitFor(promise: Promise<void>): unknown {
    this.traversal.pause(promise);
    return END;
  }

  private get hasRoom(): boolean {
    return this.jobs.size < this.intake!.concurrency;
  }

  /**
   * Starts a job for the input's next item, if there is room. Any further job starts a tick later. Otherwise, with
   * unlimited concurrency and an input that never waits, this would start jobs for ever and deliver no result.
   */
  private readonly fill = (): void => {
    if (!this.intake || !this.hasRoom || !this.isRunning) return;
    const { input, start } = this.intake;
    const item = input.read();
    if (isEnd(item)) return input.state === 'ended' ? this.wake() : undefined;
    if (this.isRunning) start(this.add(), item);
    if (this.isFillDue || !this.hasRoom) return;
    this.isFillDue = true;
    void Promise.resolve().then(() => {
      this.isFillDue = false;
      this.fill();
    });
  };

  private advance(job: Job, branch: Branch): void {
    const item = branch.read();
    if (isEnd(item) && branch.state === 'busy') return;
    // Once a job's sequence has failed, start no more jobs: the error would be thrown before their items.
    if (branch.failure && this.intake) this.intake = { ...this.intake, concurrency: 0 };
    if (isEnd(item)) job.controller = undefined;
    this.give(job, item);
  }

  private lineUp(job: Job): void {
    job.behind = undefined;
    if (this.first) this.last!.behind = job;
    else this.first = job;
    this.last = job;
  }

  private retire(job: Job): void {
    this.jobs.delete(job);
    job.owned?.release();
    job.onEnd();
  }

  /**
   * Closes the input and every job's sequence at the same time, so that one that is slow to close holds up no other.
   */
  private close(): Promise<void> | undefined {
    this.isClosed = true;
    const closings = [this.intake?.input.close()];
    for (const { branch, controller, owned } of this.jobs) {
      closings.push(branch?.close());
      controller?.abort(this.traversal.reason);
      owned?.release();
    }
    const pending = closings.filter((closing) => closing !== undefined);
    return pending.length > 0 ? allClosed(pending) : undefined;
  }
}
