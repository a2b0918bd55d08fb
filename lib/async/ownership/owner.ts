import type { LiveSource } from '../reading/streams.js';
import { hold, type HeldSource, type Holder } from './held-source.js';

/**
 * Streams that share one answer to the question: should the pipeline close them if it ends without reading them?
 *
 * In `asyncSeq(streams).flatMap(callback)`, the callback may return each stream to be read, or only look at it. So the
 * group of those streams starts with `isOwned` false, and becomes owned once the pipeline has read one of them.
 */
export interface StreamGroup {
  isOwned: boolean;
}

/** The group of the streams that a pipeline is sure to read, if it gets that far. */
export const ALWAYS_OWNED: StreamGroup = { isOwned: true };

/** Keeps streams paused until a traversal or a cache reads them, and closes those that it never reads. */
export class StreamOwner implements Holder {
  private readonly unread = new Map<HeldSource, StreamGroup>();
  private isReleased = false;

  add(stream: LiveSource, group: StreamGroup): void {
    const held = hold(stream);
    if (this.isReleased || held.isSpent || this.unread.get(held) === ALWAYS_OWNED) return;
    this.unread.set(held, group);
    held.join(this, group === ALWAYS_OWNED);
  }

  forget(stream: HeldSource, isRead: boolean): void {
    if (isRead) this.unread.get(stream)!.isOwned = true;
    this.unread.delete(stream);
  }

  /** Closes the unread streams of the owned groups, and lets the others flow again. */
  release(reason?: unknown): void {
    this.isReleased = true;
    for (const [stream, { isOwned }] of this.unread) stream.leave(this, isOwned, reason);
    this.unread.clear();
  }
}
