import type { Buffer } from 'node:buffer';

export interface Mark {
  readonly encoding: string | undefined;
  readonly bytes: readonly number[];
}

/** UTF-32 comes first, because its little-endian mark starts as that of UTF-16 does. */
const MARKS: readonly Mark[] = [
  { encoding: 'utf-32', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
];

const NO_MARK: Mark = { encoding: undefined, bytes: [] };

/** The mark that a stream starts with, or undefined while more bytes are needed to tell. */
export function markOf(start: Buffer, isLast: boolean): Mark | undefined {
  for (const mark of MARKS) {
    const fitsSoFar = mark.bytes.every((byte, offset) => offset >= start.length || start[offset] === byte);
    if (fitsSoFar && start.length >= mark.bytes.length) return mark;
    if (fitsSoFar && !isLast) return;
  }
  return NO_MARK;
}
