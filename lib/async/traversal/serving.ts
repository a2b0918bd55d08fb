/** The caches that cannot get their next item until a traversal goes on, nearest first. */
export interface Serving {
  readonly cache: object;
  readonly outer: Serving | undefined;
}

let current: Serving | undefined;

/** What a traversal serves if it starts now. This is known only until the code that a cache called first awaits. */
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
