/**
 * Detects a `cached()` view whose source reads that same view, which would wait for itself for ever. This is the list
 * of the caches that are waiting for a traversal, nearest first.
 */
export interface WaitingCaches {
  readonly cache: object;
  readonly outer: WaitingCaches | undefined;
}

let current: WaitingCaches | undefined;

/**
 * The caches that would wait for a traversal which starts now. This is known only until the first `await` in a cache's
 * source.
 */
export function currentWaitingCaches(): WaitingCaches | undefined {
  return current;
}

export function withWaitingCaches<Result>(waitingCaches: WaitingCaches | undefined, work: () => Result): Result {
  if (waitingCaches === current) return work();
  const before = current;
  current = waitingCaches;
  try {
    return work();
  } finally {
    current = before;
  }
}

export function includesCache(waitingCaches: WaitingCaches | undefined, cache: object): boolean {
  while (waitingCaches && waitingCaches.cache !== cache) waitingCaches = waitingCaches.outer;
  return waitingCaches !== undefined;
}
