/* eslint-disable no-control-regex -- control characters are what these patterns look for */
import { TextDecoder } from 'node:util';
import type { StreamDecoder } from './decoders.js';
import { peerDecoder } from './peer.js';

/** How to tell that Node's decoder has departed from the Encoding standard without an error. */
interface Departures {
  /** Characters that it gives only by mistake. */
  readonly characters?: RegExp;
  /** Sequences that it should refuse, with each byte spelled as a Latin-1 character. */
  readonly sequences?: RegExp;
  /** What of the bytes so far may be the start of such a sequence. */
  readonly carry?: (seen: string) => string;
}

/** The private characters of the 2005 edition, which the first releases of Node 20 follow. */
const GB18030: Departures = { characters: /[\ue5e5\ue78d-\ue796\ue81e\ue826\ue82b\ue82c\ue832\ue843\ue854\ue864]/ };

const DEPARTURES: Record<string, Departures> = {
  big5: { characters: /[\x80\u2593\ue000-\uf8ff]/ },
  'euc-jp': {
    characters: /[\x80-\x9f\ue000-\uf8ff]/,
    sequences: /\x8e[\xe0-\xe2]|\x8f\xf3/,
    carry: (seen) => seen.slice(-1),
  },
  'euc-kr': { characters: /[\x80-\x9f\ue000-\uf8ff]/ },
  gb18030: GB18030,
  gbk: GB18030,
  'iso-2022-jp': {
    // An escape that the standard lacks, or a line end in the midst of Japanese text.
    sequences: /\x1b(?:[^$(]|\$[^@B]|\([^BIJ]|(?:\$[@B]|\(I)[^\x1b\n\r]*[\n\r])/,
    carry: (seen) => /\x1b[^\x1b]{0,2}(?=[^\x1b]*$)/.exec(seen)?.[0] ?? '',
  },
  shift_jis: { characters: /[\x1a\x1c\x7f]/ },
};

export function isMultiByte(encoding: string): boolean {
  return encoding in DEPARTURES;
}

/** Node's decoder, made to throw wherever it would depart from the standard. */
function guardedDecoder(encoding: string, fatal: boolean): StreamDecoder {
  const { characters, sequences, carry } = DEPARTURES[encoding]!;
  // The standard decodes gbk as gb18030, of which Node's gbk is an older part.
  const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { fatal, ignoreBOM: true });
  let carried = '';
  return {
    decode(bytes, options) {
      const text = decoder.decode(bytes, options);
      const seen = sequences ? carried + bytes.toString('latin1') : '';
      if (characters?.test(text) || sequences?.test(seen)) throw new TypeError(`Node misreads this ${encoding}`);
      carried = carry?.(seen) ?? '';
      return text;
    },
  };
}

export function multiByteDecoder(encoding: string, fatal: boolean): StreamDecoder {
  const StandardDecoder = peerDecoder();
  return StandardDecoder ? new StandardDecoder(encoding, { fatal, ignoreBOM: true }) : guardedDecoder(encoding, fatal);
}
