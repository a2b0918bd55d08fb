import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { isMultiByte, multiByteDecoder } from './multi-byte.js';
import { peerRemedy } from './peer.js';
import { singleByteDecoder } from './single-byte.js';

/** The text of a chunk, as far as it decodes. */
export interface Decoded {
  readonly text: string;
  readonly failed?: boolean;
}

/** Takes the chunks of a stream in order, and keeps no reference to one. `isLast` refuses a character cut short. */
export type Decoder = (bytes: Buffer, isLast: boolean) => Decoded;

/** What is used of a `TextDecoder`. */
export interface StreamDecoder {
  decode(bytes: Buffer, options: { stream: boolean }): string;
}

function standardDecoder(encoding: string, fatal: boolean): StreamDecoder {
  return new TextDecoder(encoding, { fatal, ignoreBOM: true });
}

/** Decodes a bad chunk again, a byte at a time, to get the text before the first bad byte. */
function salvage(decoder: StreamDecoder, bytes: Buffer): Decoded {
  let text = '';
  try {
    for (let offset = 0; offset < bytes.length; offset++) {
      text += decoder.decode(bytes.subarray(offset, offset + 1), { stream: true });
    }
  } catch {
    // The fault is reached.
  }
  return { text, failed: true };
}

/**
 * Decodes any encoding. A decoder loses its state when it throws, so each chunk is tried on one decoder first. The
 * second one can then recover the text before a bad byte.
 */
export function generalDecoder(encoding: string, isFatal = true, create = standardDecoder): Decoder {
  const leading = create(encoding, isFatal);
  const trailing = create(encoding, isFatal);
  return (bytes, isLast) => {
    try {
      leading.decode(bytes, { stream: !isLast });
    } catch {
      return salvage(trailing, bytes);
    }
    return { text: trailing.decode(bytes, { stream: !isLast }) };
  };
}

/** How many bytes at the end belong to a character that the next chunk must complete. */
function unfinishedTail(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Decodes UTF-8 with `Buffer`, which is several times as fast as a streaming `TextDecoder`. */
function utf8Decoder(isFatal: boolean): Decoder {
  let carried = Buffer.alloc(0);
  return (chunk, isLast) => {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    const whole = bytes.subarray(0, bytes.length - (isLast ? 0 : unfinishedTail(bytes)));
    carried = Buffer.from(bytes.subarray(whole.length));
    if (isAscii(whole)) return { text: whole.toString('latin1') };
    if (isFatal && !isUtf8(whole)) return salvage(standardDecoder('utf-8', true), whole);
    return { text: whole.toString('utf8') };
  };
}

export function decoderFor(encoding: string, isFatal = true): Decoder {
  if (encoding === 'utf-8') return utf8Decoder(isFatal);
  if (encoding.startsWith('utf-16')) return generalDecoder(encoding, isFatal);
  return isMultiByte(encoding)
    ? generalDecoder(encoding, isFatal, multiByteDecoder)
    : singleByteDecoder(encoding, isFatal);
}

/** What to tell the user when the decoder of `encoding` has failed. */
export function decodingProblem(encoding: string): string {
  const advice =
    "name its encoding in the encoding option, such as { encoding: 'windows-1252' }, " +
    'or pass { fatal: false } to read bad bytes as U+FFFD';
  const remedy = isMultiByte(encoding) && peerRemedy();
  return remedy
    ? `is not ${encoding} that Node can decode rightly; ${remedy}, or ${advice}`
    : `is not valid ${encoding}; ${advice}`;
}
