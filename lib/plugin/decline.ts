/** Thrown where a pipeline has to be left as it is. Its message is the reason that is reported. */
export class Declined extends Error {}

export function decline(reason: string): never {
  throw new Declined(reason);
}

/** The result of `work`, or why there is none. */
export function attempt<Result>(work: () => Result): Result | Declined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Declined) return error;
    throw error;
  }
}
