import { Buffer, isUtf8 } from 'node:buffer';

/** The text of a chunk, as far as it decodes. */
export interface Decoded {
  readonly text: string;
  readonly failed?: boolean;
}

/** Takes the chunks of a stream in order, and keeps no reference to one. `isLast` refuses a character cut short. */
export type Decoder = (bytes: Buffer, isLast: boolean) => Decoded;

function strictDecoder(encoding: string) {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** Goes over a chunk that failed, a byte at a time, to save the text before the fault. */
function salvage(decoder: ReturnType<typeof strictDecoder>, bytes: Buffer): Decoded {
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

/** The plain path, for any encoding. A second decoder trails a chunk behind, ready to salvage one. */
export function generalDecoder(encoding: string): Decoder {
  const [leading, trailing] = [strictDecoder(encoding), strictDecoder(encoding)];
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

/** Several times as fast as a streaming TextDecoder. */
function utf8Decoder(): Decoder {
  let carried = Buffer.alloc(0);
  return (chunk, isLast) => {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    const whole = bytes.subarray(0, bytes.length - (isLast ? 0 : unfinishedTail(bytes)));
    carried = Buffer.from(bytes.subarray(whole.length));
    return isUtf8(whole) ? { text: whole.toString('utf8') } : salvage(strictDecoder('utf-8'), whole);
  };
}

/** Bytes 0x80 to 0x9F, the only ones where windows-1252 is not Latin-1. Node 20's TextDecoder misses them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Buffer): Decoded {
  return { text: bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!) };
}

export function decoderFor(encoding: string): Decoder {
  if (encoding === 'utf-8') return utf8Decoder();
  return encoding === 'windows-1252' ? decodeWindows1252 : generalDecoder(encoding);
}
