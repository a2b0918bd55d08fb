import { END } from '../engine/cursor.js';
import { disposable } from '../engine/dispose.js';
import { define, unknownSize } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { stage } from '../engine/stage.js';
import { viewOf } from '../engine/source.js';
import type { View } from '../engine/view.js';

/** What all traversals of a cached view share. */
export abstract class Cache {
  readonly items: unknown[] = [];
  /** Set once the source is read no more. A failure stays, so that no later traversal takes it for the end. */
  ending: 'exhausted' | { readonly error: unknown } | undefined = undefined;

  constructor(protected readonly input: View) {}

  /** Reads one more step of the source, or makes `scope` wait for it. */
  abstract readMore(scope: Scope): void;

  protected record(step: IteratorResult<unknown>): void {
    if (step.done) this.ending ??= 'exhausted';
    else this.items.push(step.value);
  }

  protected markDisposed(): void {
    this.ending ??= { error: new TypeError('cached: this view was disposed before its source was exhausted') };
  }
}

class SyncCache extends Cache {
  private reader: Iterator<unknown> | undefined;
  private running = false;

  readMore(): void {
    if (this.running) {
      throw new TypeError('cached: the source is already running; it may read only the items that it has given');
    }
    this.running = true;
    try {
      this.record((this.reader ??= this.input[Symbol.iterator]()).next());
    } catch (error) {
      this.ending = { error };
    }
    this.running = false;
    // A source that was disposed of during the read could not be closed then.
    if (this.ending) this.reader?.return?.();
  }

  dispose(): void {
    this.markDisposed();
    if (!this.running) this.reader?.return?.();
  }
}

export const CACHED = define<Cache>({
  holds: 'all items read so far',
  size: unknownSize,
  open({ arg: cache }, scope) {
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

/**
 * Reads its source once, on demand, for all traversals. The source stays open until it is exhausted or
 * the view is disposed; after that, reading past the kept items is a `TypeError`.
 *
 * @example
 * const letters = pipe(new Set('ab').values(), cached());
 * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
 * @memory all items read so far
 */
export function cached(): <T>(source: Iterable<T>) => Iterable<T> & Disposable {
  return (source) => {
    const input = viewOf(source, 'cached');
    const cache = new SyncCache(input);
    return disposable(stage<Cache>('cached', CACHED, undefined, cache)(input), () => cache.dispose());
  };
}
