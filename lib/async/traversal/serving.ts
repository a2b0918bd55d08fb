/**
 * Detects a `cached()` view whose source reads that same view, which would wait for itself for ever. This is the list
 * of the caches that are waiting for a traversal, nearest first.
 */
export interface Serving {
  readonly cache: object;
  readonly outer: Serving | undefined;
}

let current: Serving | undefined;

/**
 * The caches that would wait for a traversal which starts now. This is known only until the first `await` in a cache's
 * source.
 */
export function nowServing(): Serving | undefined {
  return current;
}

export function whileServing<Result>(serving: Serving | undefined, work: () => Result): Result {
  if (serving === current) return work();
  const before = current;
  current = serving;
  try {
    return work();
  } finally {
    current = before;
  }
}

export function serves(serving: Serving | undefined, cache: object): boolean {
  while (serving && serving.cache !== cache) serving = serving.outer;
  return serving !== undefined;
}
