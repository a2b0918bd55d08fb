// The form in which lines are stored. A file's name tells it, unless the lines are added to what the file has.
import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { errorOf } from '../../engine/errors.js';
import { appendingPacker, filePacker, type Packer } from '../gzip/packers.js';
import { Unpacker } from '../gzip/unpacker.js';
import { GZIP, hasTarHeader, signatureOf } from '../reading/signatures.js';
import type { Path } from '../system.js';
import type { Writing } from './options.js';

/** Enough to hold the first few hundred bytes of text, even behind a gzip header. */
const HEAD_LENGTH = 2048;

/** The first bytes of a regular file. There are none if it is new, or may only be written. */
function headOf(path: Path): Buffer {
  const head = Buffer.allocUnsafe(HEAD_LENGTH);
  let descriptor;
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) descriptor = openSync(path, 'r');
    return head.subarray(0, descriptor === undefined ? 0 : readSync(descriptor, head, 0, HEAD_LENGTH, 0));
  } catch {
    // Opening the file for writing reports the fault, if there is one.
    return head.subarray(0, 0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function unpackedHeadOf(packed: Buffer): Buffer {
  const unpacker = new Unpacker();
  const [first] = unpacker.piecesOf(packed);
  const head = Buffer.from(first!.subarray(0, HEAD_LENGTH));
  unpacker.close();
  return head;
}

/** The encoding of a file that starts with `head`. Refuses a file that added lines would damage. */
function encodingOf(head: Buffer, { name, path }: Writing): string {
  const { format = hasTarHeader(head) ? 'tar' : undefined, encoding } = signatureOf(head, true)!;
  if (format && !encoding)
    throw errorOf(TypeError, `${name}: cannot append to '${String(path)}', which holds ${format} data`);
  return encoding ?? 'utf-8';
}

function recoded(utf8: Buffer, encoding: string): Buffer {
  if (encoding === 'utf-8') return utf8;
  const utf16 = Buffer.from(utf8.toString(), 'utf16le');
  return encoding === 'utf-16be' ? utf16.swap16() : utf16;
}

/** Stores lines as the file that starts with `head` does, since the readers go by that and not by its name. */
function matchingPacker(head: Buffer, writing: Writing): Packer {
  const isGzip = signatureOf(head, true) === GZIP;
  const encoding = encodingOf(isGzip ? unpackedHeadOf(head) : head, writing);
  if (!isGzip) return (bytes) => recoded(bytes, encoding);
  const pack = appendingPacker({ isFileEmpty: false });
  return (bytes, isLast) => pack(recoded(bytes, encoding), isLast);
}

/** What turns a batch of UTF-8 into the bytes to write, if anything has to. It may read the file, so ask at each run. */
export function packerFor(writing: Writing): Packer | undefined {
  const { path, append, hasGzipName } = writing;
  const head = append && path !== undefined ? headOf(path) : undefined;
  if (head?.length) return matchingPacker(head, writing);
  if (hasGzipName) return append ? appendingPacker({ isFileEmpty: true }) : filePacker();
}
