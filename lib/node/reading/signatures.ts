// What the first bytes of a file tell about it.
import type { Buffer } from 'node:buffer';

/** One byte, or any in a range. */
type BytePattern = number | { readonly from: number; readonly to: number };

export interface Signature {
  readonly bytes: readonly BytePattern[];
  /** The name of the format or encoding, unless the file is plain text without a mark. */
  readonly format?: string;
  /** Set for a byte-order mark that the readers follow. */
  readonly encoding?: string;
  /** Set if the file cannot be read as lines. */
  readonly problem?: string;
}

const DIGIT: BytePattern = { from: 0x30, to: 0x39 };

const archiveProblem = (format: string) =>
  `is in the ${format} format, and only one layer of gzip is unpacked; unpack it first, or pipe it in unpacked`;

const archive = (format: string, ...bytes: BytePattern[]): Signature => ({
  bytes,
  format,
  problem: archiveProblem(format),
});

const mark = (encoding: string, ...bytes: number[]): Signature => ({ bytes, format: encoding, encoding });

const utf32Mark = (...bytes: number[]): Signature => ({
  bytes,
  format: 'utf-32',
  problem: 'is UTF-32, which the encoding option does not offer; convert it to UTF-8',
});

export const GZIP = archive('gzip', 0x1f, 0x8b);

/** UTF-32 comes first, because its little-endian mark starts as that of UTF-16 does. */
const SIGNATURES: readonly Signature[] = [
  utf32Mark(0xff, 0xfe, 0, 0),
  utf32Mark(0, 0, 0xfe, 0xff),
  mark('utf-8', 0xef, 0xbb, 0xbf),
  mark('utf-16le', 0xff, 0xfe),
  mark('utf-16be', 0xfe, 0xff),
  GZIP,
  archive('zip', 0x50, 0x4b, 3, 4),
  archive('zip', 0x50, 0x4b, 5, 6),
  archive('zip', 0x50, 0x4b, 7, 8),
  archive('zstd', 0x28, 0xb5, 0x2f, 0xfd),
  // A skippable frame.
  archive('zstd', { from: 0x50, to: 0x5f }, 0x2a, 0x4d, 0x18),
  archive('xz', 0xfd, 0x37, 0x7a, 0x58, 0x5a, 0),
  // "BZh" could start a line of text, so the marker of the first block, or of the end, has to follow.
  archive('bzip2', 0x42, 0x5a, 0x68, DIGIT, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59),
  archive('bzip2', 0x42, 0x5a, 0x68, DIGIT, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90),
  archive('lz4', 0x04, 0x22, 0x4d, 0x18),
  archive('lz4', 0x02, 0x21, 0x4c, 0x18),
  archive('lzip', 0x4c, 0x5a, 0x49, 0x50, 1),
  archive('lzop', 0x89, 0x4c, 0x5a, 0x4f, 0),
  archive('snappy', 0xff, 6, 0, 0, 0x73, 0x4e, 0x61, 0x50, 0x70, 0x59),
  archive('compress', 0x1f, 0x9d),
  archive('7z', 0x37, 0x7a, 0xbc, 0xaf, 0x27, 0x1c),
  archive('rar', 0x52, 0x61, 0x72, 0x21, 0x1a, 0x07),
];

const NO_SIGNATURE: Signature = { bytes: [] };

function fits(byte: number, wanted: BytePattern): boolean {
  return typeof wanted === 'number' ? byte === wanted : byte >= wanted.from && byte <= wanted.to;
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

/** A tar archive starts with a file's name. Its own signature ends this far in, too late for a live stream to wait. */
export const TAR_HEAD_LENGTH = 263;
export const TAR_PROBLEM = archiveProblem('tar');

/** `head` is decoded text, in which a name that is not ASCII moves the signature forward. */
export function isTar(head: string): boolean {
  return /^[^]{0,256}\0ustar[\0 ]/.test(head);
}

export function hasTarHeader(bytes: Buffer): boolean {
  return /^\0ustar[\0 ]/.test(bytes.toString('latin1', 256, TAR_HEAD_LENGTH));
}
