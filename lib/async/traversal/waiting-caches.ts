/**
 * A linked list of the `cached()` views that are waiting for a traversal to give an item, nearest first. If that
 * traversal asks one of these caches for a new item, the cache would wait for itself for ever. The list lets the cache
 * throw instead.
 */
export interface WaitingCaches {
  readonly cache: object;
  readonly outer: WaitingCaches | undefined;
}

let current: WaitingCaches | undefined;

/**
 * The caches that are waiting for the code that is running now, and so for any traversal that it starts. The list is
 * kept only during synchronous calls, so it is lost after the first `await` in a cache's source.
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
