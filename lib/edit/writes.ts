/** Makes one change to a container. If `change` throws, `isMade` tells whether it took effect all the same. */
export type Write = (change: () => unknown, isMade: () => boolean) => void;

/**
 * Makes all the writes of `edit`, or none. A write can throw for two reasons:
 * - The container refused it: it is full, or read-only there, or checks its items. Then `undo` restores the container.
 * - It was made, and an observer threw on seeing it. Then the edit goes on, and throws the first such error at its end.
 */
export function allOrNothing(edit: (write: Write) => void, undo: (write: Write) => void): void {
  const fromObservers: unknown[] = [];
  try {
    edit((change, isMade) => {
      try {
        change();
      } catch (error) {
        if (!isMade()) throw error;
        fromObservers.push(error);
      }
    });
  } catch (refusal) {
    undo(writeIfPossible);
    throw refusal;
  }
  if (fromObservers.length > 0) throw fromObservers[0];
}

function writeIfPossible(change: () => unknown): void {
  try {
    change();
  } catch {
    // The caller gets the error that stopped the edit, and the other items must still be restored.
  }
}
