import { Buffer, isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import type { Decoder } from './decoders.js';

/** Stands for a byte that has no character. No code page holds the replacement character itself. */
const UNUSED = '\ufffd';
const BYTES = Array.from({ length: 256 }, (_, byte) => byte);

/** The standard's characters from a given byte on, wherever Node has others or none. */
const CORRECTIONS: Record<string, Record<number, string>> = {
  'iso-8859-16': {
    0xa1: 'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  },
  'koi8-u': { 0xae: 'ў', 0xbe: 'Ў' },
  'windows-874': { 0xdb: '\ufffd\ufffd\ufffd\ufffd', 0xfc: '\ufffd\ufffd\ufffd\ufffd' },
  'windows-1252': { 0x80: '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' },
  'windows-1253': { 0xaa: UNUSED },
  'windows-1255': { 0xca: '\u05ba' },
};

/** Encodings of the standard that Node 20 does not know. Each has no label but its name. */
export const UNKNOWN_TO_NODE = ['iso-8859-16', 'x-user-defined'];

function uncorrected(encoding: string, byte: number): string {
  // Node's ibm866 swaps three control characters, but the standard leaves ASCII alone in every code page.
  if (byte < 0x80 || encoding === 'iso-8859-16') return String.fromCharCode(byte);
  if (encoding === 'x-user-defined') return String.fromCharCode(0xf700 + byte);
  return new TextDecoder(encoding).decode(Uint8Array.of(byte));
}

/** The character of each byte, in UTF-16LE. */
function tableOf(encoding: string): Uint16Array {
  const characters = BYTES.map((byte) => uncorrected(encoding, byte));
  for (const [first, run] of Object.entries(CORRECTIONS[encoding] ?? {})) {
    characters.splice(Number(first), run.length, ...run);
  }
  return new Uint16Array(Uint8Array.from(Buffer.from(characters.join(''), 'utf16le')).buffer);
}

const tables = new Map<string, Uint16Array>();

export function singleByteDecoder(encoding: string, isFatal: boolean): Decoder {
  const table = tables.get(encoding) ?? tableOf(encoding);
  tables.set(encoding, table);
  return (bytes) => {
    if (isAscii(bytes)) return { text: bytes.toString('latin1') };
    const units = new Uint16Array(bytes.length);
    for (let offset = 0; offset < bytes.length; offset++) units[offset] = table[bytes[offset]!]!;
    const text = Buffer.from(units.buffer).toString('utf16le');
    const faultAt = isFatal ? text.indexOf(UNUSED) : -1;
    return faultAt < 0 ? { text } : { text: text.slice(0, faultAt), failed: true };
  };
}
