// What the first bytes of a file tell about it.
import type { Buffer } from 'node:buffer';

const DIGIT = 'any digit';

export interface Signature {
  readonly bytes: readonly (number | typeof DIGIT)[];
  /** Set for a byte-order mark. */
  readonly encoding?: string;
  /** Set if the file cannot be read as lines. */
  readonly problem?: string;
}

const archive = (format: string, ...bytes: Signature['bytes']): Signature => ({
  bytes,
  problem: `is in the ${format} format, and only one layer of gzip is unpacked; unpack it first, or pipe it in unpacked`,
});

export const GZIP = archive('gzip', 0x1f, 0x8b);

const UTF_32 = 'is UTF-32, which the encoding option does not offer; convert it to UTF-8';

/** UTF-32 comes first, because its little-endian mark starts as that of UTF-16 does. */
const SIGNATURES: readonly Signature[] = [
  { problem: UTF_32, bytes: [0xff, 0xfe, 0, 0] },
  { problem: UTF_32, bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
  GZIP,
  archive('zip', 0x50, 0x4b, 3, 4),
  archive('zip', 0x50, 0x4b, 5, 6),
  archive('zip', 0x50, 0x4b, 7, 8),
  archive('zstd', 0x28, 0xb5, 0x2f, 0xfd),
  archive('zstd', 0x50, 0x2a, 0x4d, 0x18),
  archive('xz', 0xfd, 0x37, 0x7a, 0x58, 0x5a, 0),
  // "BZh" could start a line of text, so the marker of the first block, or of the end, has to follow.
  archive('bzip2', 0x42, 0x5a, 0x68, DIGIT, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59),
  archive('bzip2', 0x42, 0x5a, 0x68, DIGIT, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90),
];

const NO_SIGNATURE: Signature = { bytes: [] };

function fits(byte: number, wanted: Signature['bytes'][number]): boolean {
  return wanted === DIGIT ? byte >= 0x30 && byte <= 0x39 : byte === wanted;
}

/** The signature that a stream starts with, or undefined while more bytes are needed to tell. */
export function signatureOf(start: Buffer, isLast: boolean, signatures = SIGNATURES): Signature | undefined {
  for (const signature of signatures) {
    const { bytes } = signature;
    const fitsSoFar = bytes.every((byte, at) => at >= start.length || fits(start[at]!, byte));
    if (fitsSoFar && start.length >= bytes.length) return signature;
    if (fitsSoFar && !isLast) return;
  }
  return NO_SIGNATURE;
}
