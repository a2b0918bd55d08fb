import { callback, integer } from '../engine/checks.js';
import { END } from '../engine/cursor.js';
import { stage } from '../engine/stage.js';
import { defineStepper } from '../engine/stepper.js';
import { copyKey, sameKey } from '../keys/equality.js';
import type { ItemCallback } from '../types.js';

const CHUNKS = defineStepper<number>('one chunk', ({ arg: size }) => {
  let chunk: unknown[] = [];
  return {
    accept(item) {
      if (chunk.push(item) < size) return END;
      const full = chunk;
      chunk = [];
      return full;
    },
    finish: () => (chunk.length ? chunk : END),
  };
});

const RUNS = defineStepper('one chunk', () => {
  let run: unknown[] | undefined;
  let runKey: unknown;
  return {
    accept(item, key) {
      if (run && sameKey(runKey, key)) {
        run.push(item);
        return END;
      }
      const ended = run ?? END;
      run = [item];
      runKey = copyKey(key);
      return ended;
    },
    finish: () => run ?? END,
  };
});

/**
 * Cuts the sequence into arrays of `size` items. The last may be shorter.
 *
 * @example
 * pipe([1, 2, 3], chunks(2), toArray()); // => [[1, 2], [3]]
 * @memory one chunk
 */
export function chunks(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  return stage('chunks', CHUNKS, undefined, integer('chunks', size, 1));
}

/**
 * Cuts the sequence into runs of equal keys.
 *
 * @example
 * pipe([1, 3, 2, 5], chunksBy((n) => n % 2), toArray()); // => [[1, 3], [2], [5]]
 * @memory one chunk
 */
export function chunksBy<T>(key: ItemCallback<T>): <S extends T>(source: Iterable<S> & Iterable<T>) => Iterable<S[]> {
  return stage('chunksBy', RUNS, callback('chunksBy', key));
}
