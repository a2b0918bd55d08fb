/** Work that stops after each short piece, so that an async traversal can let the event loop turn. */
export type Work<Result = void> = Generator<void, Result, void>;

/** How many records make one piece, where they are handled one by one. */
export const RECORDS_IN_A_PIECE = 64;

export function doAtOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
