import { ignore } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { END, isEnd, nothing, type Cursor } from '../../engine/model/cursor.js';
import type { Scope } from '../../engine/model/scope.js';
import type { View } from '../../engine/model/view.js';
import { watchSignals } from '../traversal/signal.js';
import { Traversal, traversalOf } from '../traversal/traversal.js';
import { withWaitingCaches } from '../traversal/waiting-caches.js';

/** The `depth` of a stage that reads through a Branch: it needs as much call stack as this many ordinary stages. */
export const BRANCH_DEPTH = 4;

/**
 * A recursive pipeline nests branches without limit. When more than this many calls of `Branch#read` are on the call
 * stack, the innermost waits a tick, and so goes on from an empty stack.
 */
const MAX_NESTED_READS = 32;
let nestedReads = 0;

/**
 * Reads a sequence in a separate traversal. The parent traversal can then go on while that sequence is silent, and can
 * survive its failure.
 */
export class Branch {
  /** `busy` while a read is pending. `ended` only once everything that the branch opened is closed. */
  state: 'idle' | 'busy' | 'ended' = 'idle';
  failure: { readonly error: unknown } | undefined = undefined;
  /** Called when a pending read has settled, or the branch fails. */
  onChange: () => void = ignore;
  private readonly traversal: Traversal;
  private cursor: Cursor = nothing;
  private arrived: unknown = END;
  private isExhausted = false;

  constructor(
    private readonly parent: Traversal,
    start: (scope: Scope) => Cursor,
  ) {
    this.traversal = new Traversal(parent.adopt, parent);
    this.traversal.onFailure = (error) => this.end({ error });
    try {
      this.cursor = start(this.traversal.scope);
    } catch (error) {
      this.traversal.fail(error);
    }
  }

  /**
   * The next item, if one is ready. Otherwise `END`, and `state` is `busy` if an item may still come, or else `ended`.
   */
  read(): unknown {
    const { traversal, arrived } = this;
    this.arrived = END;
    if (!isEnd(arrived) || this.state !== 'idle') return arrived;
    nestedReads++;
    try {
      traversal.throwIfStopped();
      if (nestedReads > MAX_NESTED_READS) traversal.pause(Promise.resolve());
      const item = traversal.pending ? END : withWaitingCaches(traversal.waitingCaches, this.attempt);
      if (traversal.pending === undefined) return isEnd(item) ? this.finish() : item;
      void traversal.retry(this.attempt, this.receive);
    } catch (error) {
      traversal.fail(error);
    } finally {
      nestedReads--;
    }
    this.state = 'busy';
    return END;
  }

  /** As `read`, for a stage that has nothing else to do: the parent is paused while the branch is busy. */
  readOrWait(): unknown {
    this.traversal.waitingCaches = this.parent.waitingCaches;
    const item = this.read();
    if (this.state === 'busy') this.onChange = this.parent.sleep();
    return item;
  }

  close(): Promise<void> | undefined {
    if (this.state === 'ended') return;
    this.state = 'ended';
    // The branch stays attached until it is closed, because an abort of the parent must be able to cut the closing
    // short.
    return this.traversal.cancel(this.parent.reason).finally(() => this.traversal.leaveParent());
  }

  private readonly attempt = (): unknown => {
    if (this.isExhausted) return END;
    const { scope } = this.traversal;
    const item = this.cursor();
    if (isEnd(item) && !scope.waiting) {
      this.isExhausted = true;
      scope.close();
    }
    return item;
  };

  private readonly receive = (item: unknown): void => {
    if (isEnd(item)) return this.end(undefined);
    this.arrived = item;
    this.state = 'idle';
    this.onChange();
  };

  private end(failure: Branch['failure']): void {
    if (this.state === 'ended') return;
    this.failure = failure;
    this.finish();
    this.onChange();
  }

  private finish(): unknown {
    this.state = 'ended';
    this.traversal.leaveParent();
    return END;
  }
}

export function branchOver(input: View, parent: Traversal): Branch {
  return new Branch(parent, (scope) => {
    watchSignals(input, scope);
    return open(input, scope);
  });
}

/** A branch over a stage's input, which is closed with the stage's scope. */
export function openBranch(input: View, scope: Scope): Branch {
  const branch = branchOver(input, traversalOf(scope));
  scope.onClose(() => branch.close());
  return branch;
}
