import { ignore } from '../engine/checks.js';
import { asyncDisposable } from '../engine/dispose.js';
import type { Scope } from '../engine/scope.js';
import { stage } from '../engine/stage.js';
import { Cache, CACHED } from '../stages/cached.js';
import { AsyncViewIterator, LazyAsyncIterable } from './iterator.js';
import { asyncViewOf } from './source.js';
import { traversalOf } from './traversal.js';
import type { AsyncSource } from './types.js';

class AsyncCache extends Cache {
  private reader: AsyncViewIterator | undefined;
  /** The read under way, which all traversals that need the next item wait for. */
  private reading: Promise<void> | undefined;
  private wake = ignore;

  readMore(scope: Scope): void {
    this.reading ??= new Promise((resolve) => {
      this.wake = resolve;
      void this.read();
    });
    traversalOf(scope).pause(this.reading);
  }

  async dispose(): Promise<void> {
    this.markDisposed();
    this.wake();
    await this.reader?.traversal.cancel();
  }

  private async read(): Promise<void> {
    // A read starts on an empty stack, however many caches are chained.
    await Promise.resolve();
    try {
      if (!this.ending) this.record(await (this.reader ??= new AsyncViewIterator(this.input)).next());
    } catch (error) {
      this.ending ??= { error };
    }
    this.reading = undefined;
    this.wake();
  }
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
export function cached(): <T>(source: AsyncSource<T>) => AsyncIterable<T> & AsyncDisposable & Disposable {
  return (source) => {
    const input = asyncViewOf(source, 'cached');
    const cache = new AsyncCache(input);
    const view = stage<Cache>('cached', CACHED, undefined, cache)(input);
    return asyncDisposable(new LazyAsyncIterable(view), () => cache.dispose());
  };
}
