import type { LiveSource } from '../reading/streams.js';
import { HeldSource, hold, type Owner } from './held-source.js';

/** Streams that belong to a pipeline together or not at all. */
export interface Group {
  isOwned: boolean;
}

/** The streams that a pipeline is sure to own. Any other group becomes its own when it reads one of the group. */
export const NAMED: Group = { isOwned: true };

/** Keeps the streams that wait for their turn in a traversal or a cache, and closes those whose turn never comes. */
export class Custody implements Owner {
  private readonly waiting = new Map<HeldSource, Group>();
  private isReleased = false;

  keep(stream: LiveSource, group: Group): void {
    const kept = hold(stream);
    if (this.isReleased || kept.isSpent || this.waiting.get(kept) === NAMED) return;
    this.waiting.set(kept, group);
    kept.join(this, group === NAMED);
  }

  forget(stream: HeldSource, isRead: boolean): void {
    if (isRead) this.waiting.get(stream)!.isOwned = true;
    this.waiting.delete(stream);
  }

  release(reason?: unknown): void {
    this.isReleased = true;
    for (const [stream, { isOwned }] of this.waiting) stream.leave(this, isOwned, reason);
    this.waiting.clear();
  }
}
