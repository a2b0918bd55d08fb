import { ignore } from '../../engine/checks.js';
import { discard, isWebStream, type NodeStream, type Stream } from '../reading/streams.js';

/** Streams that belong to a pipeline together or not at all. */
export interface Group {
  isOwned: boolean;
}

/** The streams that a pipeline is sure to own. Any other group becomes its own when it reads one of the group. */
export const NAMED: Group = { isOwned: true };

/** A listener for one of these shows that someone has begun to read a Node stream. */
const READING_EVENTS: readonly unknown[] = ['data', 'readable', 'end'];

/** What is known of a stream that was handed over, across all pipelines that name it. */
export class AdoptedStream {
  /** The error that a Node stream emitted, for its turn. */
  failure: { readonly error: unknown } | undefined = undefined;
  /** True once it is being read, or was closed unread. */
  isSpent = false;
  private readonly keepers = new Set<Custody>();
  private readonly node: NodeStream | undefined;
  private hold: 'none' | 'loose' | 'firm' = 'none';
  private isUnwanted = false;

  constructor(private readonly stream: Stream) {
    this.node = isWebStream(stream) ? undefined : stream;
    this.node?.on('error', (error) => (this.failure ??= { error }));
  }

  /**
   * Keeps the data for its turn. A Node stream with a 'readable' listener does not flow, whoever resumes it,
   * as Node does when a child process exits. A loose hold gives way to any other reader.
   */
  join(keeper: Custody, isFirm: boolean): void {
    this.keepers.add(keeper);
    if (this.hold === 'none') {
      if (!isFirm && this.node?.listenerCount?.('data')) return;
      this.node?.on('readable', ignore);
      this.node?.on('newListener', this.giveWay);
    }
    if (this.hold !== 'firm') this.hold = isFirm ? 'firm' : 'loose';
  }

  /** The last keeper to leave closes the stream, if any of them owned it. */
  leave(keeper: Custody, isOwned: boolean): void {
    this.keepers.delete(keeper);
    this.isUnwanted ||= isOwned;
    if (this.keepers.size > 0) return;
    if (!this.isUnwanted) return this.letGo();
    this.isSpent = true;
    discard(this.stream);
  }

  /** Passes the stream to its one reader, which closes it. The hold stays, as the first read may be far off. */
  claim(): void {
    this.isSpent = true;
    for (const keeper of this.keepers) keeper.forget(this, true);
    this.keepers.clear();
  }

  private letGo(): void {
    if (this.hold === 'none') return;
    this.hold = 'none';
    this.node?.removeListener?.('newListener', this.giveWay);
    this.node?.removeListener?.('readable', ignore);
  }

  private readonly giveWay = (event: unknown): void => {
    if (this.hold !== 'loose' || this.isSpent || !READING_EVENTS.includes(event)) return;
    for (const keeper of this.keepers) keeper.forget(this, false);
    this.keepers.clear();
    this.letGo();
  };
}

const adopted = new WeakMap<Stream, AdoptedStream>();

/** From this call on, the stream's error does not end the process. */
export function adopt(stream: Stream): AdoptedStream {
  let known = adopted.get(stream);
  if (!known) adopted.set(stream, (known = new AdoptedStream(stream)));
  return known;
}

/** Keeps the streams that wait for their turn in a traversal or a cache, and closes those whose turn never comes. */
export class Custody {
  private readonly waiting = new Map<AdoptedStream, Group>();
  private isReleased = false;

  keep(stream: Stream, group: Group): void {
    const kept = adopt(stream);
    if (this.isReleased || kept.isSpent || this.waiting.get(kept) === NAMED) return;
    this.waiting.set(kept, group);
    kept.join(this, group === NAMED);
  }

  forget(stream: AdoptedStream, isRead: boolean): void {
    if (isRead) this.waiting.get(stream)!.isOwned = true;
    this.waiting.delete(stream);
  }

  release(): void {
    this.isReleased = true;
    for (const [stream, { isOwned }] of this.waiting) stream.leave(this, isOwned);
    this.waiting.clear();
  }
}
