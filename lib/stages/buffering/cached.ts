import { viewOf } from '../../engine/define/containers.js';
import { withOperation } from '../../engine/define/define.js';
import { disposable } from '../../engine/define/dispose.js';
import { operationOf } from '../../engine/define/operation.js';
import { VALUE } from '../../engine/define/params.js';
import { iteratorOf } from '../../engine/define/run.js';
import { LazyIterable } from '../../engine/define/sequence.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import { errorOf } from '../../engine/errors.js';
import { PIPED } from '../../engine/loops/cache.js';
import { END } from '../../engine/model/cursor.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { Scope } from '../../engine/model/scope.js';
import { Sealed } from '../../engine/model/sealed.js';
import type { View } from '../../engine/model/view.js';

/** What all traversals of a cached view share. */
export abstract class Cache {
  readonly items: unknown[] = [];
  /**
   * Set when the source has ended or failed. A failure is kept, so that a later traversal does not take it for the end.
   */
  ending: 'exhausted' | { readonly error: unknown } | undefined = undefined;

  constructor(protected readonly input: View) {}

  /** Reads one more item of the source, or makes `scope` wait for it. */
  abstract readMore(scope: Scope): void;

  protected record(result: IteratorResult<unknown>): void {
    if (result.done) this.ending ??= 'exhausted';
    else this.items.push(result.value);
  }

  protected markDisposed(): void {
    this.ending ??= { error: errorOf(TypeError, 'cached: this view was disposed before its source was exhausted') };
  }
}

class SyncCache extends Cache {
  private reader: Iterator<unknown> | undefined = undefined;
  private isRunning = false;

  readMore(): void {
    if (this.isRunning) {
      throw errorOf(TypeError, 'cached: the source is already running; it may read only the items that it has given');
    }
    this.isRunning = true;
    try {
      this.reader ??= iteratorOf(this.input, PIPED);
      this.record(this.reader.next());
    } catch (error) {
      this.ending = { error };
    }
    this.isRunning = false;
    // A source that was disposed of during the read could not be closed then.
    if (this.ending) this.reader?.return?.();
  }

  dispose(): void {
    this.markDisposed();
    if (!this.isRunning) this.reader?.return?.();
  }
}

/** It has no `emit…` method. All traversals share one iterator of its input, which is compiled on its own. */
export const CACHED = operationOf('stage', {
  name: 'cached',
  keepsItems: 'input',
  params: [VALUE as Parameter<Sealed<Cache>>],
  isDisposable: true,
  memory: 'all items read so far',
  size: unknownSize,
  cursor({ scope }, { contents: cache }) {
    let position = 0;
    return () => {
      while (position >= cache.items.length) {
        if (scope.waiting || cache.ending === 'exhausted') return END;
        if (cache.ending) throw cache.ending.error;
        cache.readMore(scope);
      }
      return cache.items[position++];
    };
  },
});

function withCache(source: unknown): never {
  const input = viewOf(source, 'cached');
  const cache = new SyncCache(input);
  return disposable(new LazyIterable(CACHED.extend(input, new Sealed('cache', cache))), () => cache.dispose()) as never;
}

/**
 * Reads its source once, on demand, for all traversals. The source stays open until it is exhausted or
 * the view is disposed; after that, reading past the kept items is a `TypeError`.
 *
 * @example
 * const letters = pipe(new Set('ab').values(), cached());
 * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
 * @memory all items read so far
 */
export const cached: (mustBeCalled?: never) => <T>(source: Iterable<T>) => Iterable<T> & Disposable = withOperation(
  (surplus?: unknown) => {
    refuseSurplus('cached', surplus);
    return withCache;
  },
  CACHED,
);
