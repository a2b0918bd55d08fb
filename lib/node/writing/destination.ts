/** Where an async writer puts its bytes. */
export interface Destination {
  /** Whether the bytes can be seen as they are written. If not, they count only when the last has come. */
  readonly isLive: boolean;
  /** Settles once the bytes are taken, after which they may be overwritten. Calls that overlap keep their order. */
  write(bytes: Uint8Array): Promise<unknown>;
  /** Whether an error only says that nobody reads any more. */
  isReaderGone(error: unknown): boolean;
  /** Called when every write has succeeded. */
  finish(): unknown;
  /** Called after any failure, that of `finish` too. It waits for no reader, and never fails. */
  abandon(): unknown;
}

/** The destination calls `fail` if it breaks between two writes. */
export type DestinationOpener = (fail: (error: unknown) => void) => Destination;
