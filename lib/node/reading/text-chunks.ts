import { Buffer } from 'node:buffer';
import type { Reading } from './options.js';

/** What can be trusted of a chunk that arrived as text. */
export interface Vetted {
  /** Bytes, where the stream's decoding had to be undone. */
  readonly sound: string | Buffer;
  /** What is wrong with the rest of the chunk, if there is a rest. */
  readonly problem?: string;
}

/** A stream keeps its encoding as the user spelled it. */
const ALIASES: Record<string, string> = { binary: 'latin1', ucs2: 'utf16le' };
/** From these encodings of a Node stream, every byte can be had back. */
const REVERSIBLE = ['latin1', 'hex', 'base64', 'base64url'] as const;
/** What a decoder puts in place of bytes that it cannot read. */
const REPLACEMENT = /\ufffd/;
/** Plain ASCII reads the same whichever encoding made it text. */
const NOT_PLAIN_ASCII = /[^\t-\r -~]/;
const ANYTHING = /[^]/;
const NOTHING = /(?!)/;

function upTo(doubtful: RegExp, text: string, problem: string): Vetted & { sound: string } {
  const end = text.search(doubtful);
  const advice = 'pass the bytes undecoded, and name their encoding in the encoding option';
  return end < 0 ? { sound: text } : { sound: text.slice(0, end), problem: `${problem}; ${advice}` };
}

/** Text has been through someone else's decoder, which may have garbled it. A Node stream tells which one that was. */
export function vetText(text: string, { stream, encoding: wanted, isFatal }: Reading): Vetted {
  const lost = isFatal ? REPLACEMENT : NOTHING;
  const name = stream?.readableEncoding?.toLowerCase().replace('-', '');
  const decodedAs = name && (ALIASES[name] ?? name);
  if (decodedAs === 'utf8') {
    const vetted = upTo(lost, text, 'has U+FFFD, which the stream gives for bytes that are not utf8');
    return !wanted || wanted === 'utf-8' ? vetted : { ...vetted, sound: Buffer.from(vetted.sound) };
  }
  if (!wanted || (decodedAs === 'utf16le' && wanted === 'utf-16le')) return { sound: text };
  const reversible = REVERSIBLE.find((encoding) => encoding === decodedAs);
  if (reversible) return { sound: Buffer.from(text, reversible) };
  if (decodedAs) return upTo(ANYTHING, text, `was already decoded as ${decodedAs}, not ${wanted}`);
  if (wanted === 'utf-8') return upTo(lost, text, 'was already decoded, and has U+FFFD in place of lost bytes');
  return upTo(NOT_PLAIN_ASCII, text, `was already decoded, perhaps not as ${wanted}`);
}
