// What a pipeline does with a live source between getting it and reading it.
import { ignore } from '../../engine/checks.js';
import { discard, isStream, isWebStream, type LiveSource, type NodeStream } from '../reading/streams.js';

/** Keeps a source until its turn comes, or closes it if that never comes. */
export interface Holder {
  /** Called when the source is no longer this holder's concern. */
  forget(source: HeldSource, isRead: boolean): void;
}

/** A listener for one of these shows that someone has begun to read a Node stream. */
const READING_EVENTS: readonly unknown[] = ['data', 'readable', 'end'];

/** What is known of a live source, across all pipelines that were given it. */
export class HeldSource {
  /** The error that a Node stream emitted, to be reported in its turn. */
  failure: { readonly error: unknown } | undefined = undefined;
  /** True once it is being read, or was closed unread. */
  isSpent = false;
  /** An emitter's iterator. It is made at once, so that it collects the events from then on. */
  readonly iterator: AsyncIterator<unknown> | undefined;
  private readonly holders = new Set<Holder>();
  private readonly node: NodeStream | undefined;
  /** A paused Node stream keeps its data. If it is only `maybe` read by a pipeline, it yields to any other reader. */
  private pause: 'none' | 'maybe' | 'sure' = 'none';
  private mustClose = false;

  constructor(private readonly source: LiveSource) {
    if (!isStream(source)) this.iterator = source[Symbol.asyncIterator]();
    else if (!isWebStream(source)) this.node = source;
    this.node?.on('error', (error) => {
      this.failure ??= { error };
    });
  }

  /** A Node stream with a 'readable' listener does not flow, even when Node resumes it after a child process exits. */
  join(holder: Holder, isSure: boolean): void {
    this.holders.add(holder);
    if (this.pause === 'none') {
      if (!isSure && this.node?.listenerCount?.('data')) return;
      this.node?.on('readable', ignore);
      this.node?.on('newListener', this.yieldToOtherReader);
    }
    if (this.pause !== 'sure') this.pause = isSure ? 'sure' : 'maybe';
  }

  /** The last holder to leave closes the source, if any of them asked for that. */
  leave(holder: Holder, mustClose: boolean, reason: unknown): void {
    this.holders.delete(holder);
    this.mustClose ||= mustClose;
    if (this.holders.size > 0) return;
    if (!this.mustClose) return this.unpause();
    this.spend();
    if (isStream(this.source)) discard(this.source, reason);
    else new Promise((resolve) => resolve(this.iterator!.return?.())).catch(ignore);
  }

  /** Passes the source to its one reader, which closes it. It stays paused, as the first read may be far off. */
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

/** From this call on, the source's error does not end the process, and an emitter's events are kept. */
export function hold(source: LiveSource): HeldSource {
  if (!held.has(source)) held.set(source, new HeldSource(source));
  return held.get(source)!;
}
