// Keeps a stream or an emitter from losing data, or ending the process with an error, between the time that a pipeline
// gets it and the time that the pipeline reads it.
import { ignore } from '../../engine/checks.js';
import { discard, isStream, isWebStream, type LiveSource, type NodeStream } from '../reading/streams.js';

/** Keeps a source paused until it is read, and may close it if it never is. `StreamOwner` implements this. */
export interface Holder {
  /** Called when a pipeline begins to read the source (`isRead` is true), or code outside the library does (false). */
  forget(source: HeldSource, isRead: boolean): void;
}

/** A listener for one of these shows that someone has begun to read a Node stream. */
const READING_EVENTS: readonly unknown[] = ['data', 'readable', 'end'];

/** What is known of a live source, across all pipelines that were given it. */
export class HeldSource {
  /** The first error that a Node stream emitted while it waited. It is thrown when the pipeline reads that far. */
  failure: { readonly error: unknown } | undefined = undefined;
  /** True once a pipeline has begun to read the source, or has closed it unread. */
  isSpent = false;
  /** An emitter's iterator. It is made at once, so that it collects the events from then on. */
  readonly iterator: AsyncIterator<unknown> | undefined;
  private readonly holders = new Set<Holder>();
  private readonly node: NodeStream | undefined;
  /**
   * Whether a Node stream is kept paused, so that it loses no data. With `sure`, a pipeline will read the stream if it
   * gets that far. With `maybe`, that depends on a callback, so the pause ends as soon as other code starts to read.
   */
  private pause: 'none' | 'maybe' | 'sure' = 'none';
  private mustClose = false;

  constructor(private readonly source: LiveSource) {
    if (!isStream(source)) this.iterator = source[Symbol.asyncIterator]();
    else if (!isWebStream(source)) this.node = source;
    this.node?.on('error', (error) => {
      this.failure ??= { error };
    });
  }

  /**
   * Adds a holder, and pauses a Node stream by giving it a 'readable' listener. A stream with such a listener does not
   * flow even if it is resumed, as Node does to the output of a child process that has exited.
   */
  join(holder: Holder, isSure: boolean): void {
    this.holders.add(holder);
    if (this.pause === 'none') {
      if (!isSure && this.node?.listenerCount?.('data')) return;
      this.node?.on('readable', ignore);
      this.node?.on('newListener', this.yieldToOtherReader);
    }
    if (this.pause !== 'sure') this.pause = isSure ? 'sure' : 'maybe';
  }

  /** Removes a holder. When none is left, the source is closed if any holder passed `mustClose`, and else unpaused. */
  leave(holder: Holder, mustClose: boolean, reason: unknown): void {
    this.holders.delete(holder);
    this.mustClose ||= mustClose;
    if (this.holders.size > 0) return;
    if (!this.mustClose) return this.unpause();
    this.spend();
    if (isStream(this.source)) discard(this.source, reason);
    else new Promise((resolve) => resolve(this.iterator!.return?.())).catch(ignore);
  }

  /**
   * Takes the source from its holders, for the traversal that will read and close it. A Node stream stays paused, since
   * the first read may come much later.
   */
  claim(): void {
    this.spend();
    this.dismissHolders(true);
  }

  private spend(): void {
    this.isSpent = true;
    // Unlike a stream, an emitter may have a new iterator for the next traversal.
    if (this.iterator) held.delete(this.source);
  }

  private dismissHolders(isRead: boolean): void {
    for (const holder of this.holders) holder.forget(this, isRead);
    this.holders.clear();
  }

  private unpause(): void {
    if (this.pause === 'none') return;
    this.pause = 'none';
    this.node?.removeListener?.('newListener', this.yieldToOtherReader);
    this.node?.removeListener?.('readable', ignore);
  }

  private readonly yieldToOtherReader = (event: unknown): void => {
    if (this.pause !== 'maybe' || this.isSpent || !READING_EVENTS.includes(event)) return;
    this.dismissHolders(false);
    this.unpause();
  };
}

const held = new WeakMap<LiveSource, HeldSource>();

/**
 * The one HeldSource of `source`. From the first call on, an error of a Node stream no longer ends the process, and an
 * emitter's events are kept for its reader.
 */
export function hold(source: LiveSource): HeldSource {
  if (!held.has(source)) held.set(source, new HeldSource(source));
  return held.get(source)!;
}
