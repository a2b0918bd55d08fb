import { ignore } from '../../engine/checks.js';
import { withOperation } from '../../engine/define/define.js';
import { asyncDisposable } from '../../engine/define/dispose.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import type { Scope } from '../../engine/model/scope.js';
import { Sealed } from '../../engine/model/sealed.js';
import { Cache, CACHED } from '../../stages/buffering/cached.js';
import { StreamOwner } from '../ownership/owner.js';
import { findStreams, type OwningCache } from '../ownership/search.js';
import { asyncViewOf } from '../reading/source.js';
import { AsyncViewIterator, LazyAsyncIterable } from '../traversal/iterator.js';
import { traversalOf } from '../traversal/traversal.js';
import { includesCache, type WaitingCaches } from '../traversal/waiting-caches.js';
import type { AsyncSource } from '../types.js';

class AsyncCache extends Cache implements OwningCache {
  private owner: StreamOwner | undefined = undefined;
  private reader: AsyncViewIterator | undefined = undefined;
  /** The read under way, which all traversals that need the next item wait for. */
  private reading: Promise<void> | undefined = undefined;
  private wake = ignore;

  ownStreams(): readonly OwningCache[] {
    if (this.owner) return [];
    this.owner = new StreamOwner();
    const { streams, caches } = findStreams(this.input);
    for (const [stream, group] of streams) this.owner.add(stream, group);
    return caches;
  }

  readMore(scope: Scope): void {
    const traversal = traversalOf(scope);
    if (this.reading && includesCache(traversal.waitingCaches, this)) {
      throw new TypeError('cached: the source of this view is already running, and asked it for an item not yet made');
    }
    this.reading ??= new Promise((resolve) => {
      this.wake = resolve;
      void this.read({ cache: this, outer: traversal.waitingCaches });
    });
    traversal.pause(this.reading);
  }

  async dispose(): Promise<void> {
    this.markDisposed();
    this.wake();
    this.ownStreams();
    this.owner?.release();
    await this.reader?.traversal.cancel();
  }

  private async read(waitingCaches: WaitingCaches): Promise<void> {
    // Wait a tick, so that a long chain of caches, each reading the one before, does not overflow the call stack.
    await Promise.resolve();
    try {
      if (!this.ending) this.record(await this.readerFor(waitingCaches).next());
    } catch (error) {
      this.ending ??= { error };
    }
    this.reading = undefined;
    this.wake();
  }

  private readerFor(waitingCaches: WaitingCaches): AsyncViewIterator {
    if (!this.reader) {
      this.reader = new AsyncViewIterator(this.input);
      // The reader's traversal now owns the input's streams, so the cache's own hold on them can end.
      this.owner?.release();
    }
    this.reader.traversal.waitingCaches = waitingCaches;
    return this.reader;
  }
}

function withCache(source: unknown): never {
  const input = asyncViewOf(source, 'cached');
  const cache = new AsyncCache(input);
  const view = CACHED.extend(input, new Sealed('cache', cache));
  return asyncDisposable(new LazyAsyncIterable(view), () => cache.dispose()) as never;
}

/**
 * Reads its source once, on demand, for all traversals, overlapping ones too. The source stays open until it
 * is exhausted or the view is disposed; after that, reading past the kept items is a `TypeError`.
 *
 * @example
 * const letters = pipe(new Set('ab').values(), cached());
 * await pipe(letters, concat(letters), toArray()); // => ['a', 'b', 'a', 'b']
 * @memory all items read so far
 */
export const cached: (
  mustBeCalled?: never,
) => <T>(source: AsyncSource<T>) => AsyncIterable<T> & AsyncDisposable & Disposable = withOperation(
  (surplus?: unknown) => {
    refuseSurplus('cached', surplus);
    return withCache;
  },
  CACHED,
);
