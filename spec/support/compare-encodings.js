// Reads short byte sequences in every encoding, and prints how that differs from the Encoding standard.
// Argument: the file of the seqfuse/node entry to try.
import { pathToFileURL } from 'node:url';
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';

const { asyncLines } = await import(pathToFileURL(process.argv[2]));
Error.stackTraceLimit = 1;

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
const product = (first, ...rest) =>
  first ? product(...rest).flatMap((tail) => first.map((head) => [head, tail].flat())) : [[]];

const SINGLES = product(range(0, 255));
const PAIRS = product(range(0x80, 0xff), [0x0a, 0x30, ...range(0x3f, 0xff)]);
const UNITS = [0, 0x0a, 0x41, 0xd8, 0xdc];
const JIS_PIECES = ['\x1b(B', '\x1b(J', '\x1b(I', '\x1b(H', '\x1b$B', '\x1b$@', '\x1b$(D', '\x1b&@', '0!', '\\~', '\n']
  .map((piece) => [...Buffer.from(piece)]); // prettier-ignore
const GB_QUADS = product([0x81, 0x84, 0x90, 0xe3], range(0x30, 0x39), [0x81, 0xa4, 0xf4], range(0x30, 0x39));
const SINGLE_BYTE = [
  ...['ibm866', 'iso-8859-8-i', 'koi8-r', 'koi8-u', 'macintosh', 'windows-874', 'x-mac-cyrillic', 'x-user-defined'],
  ...[...range(2, 8), 10, ...range(13, 16)].map((part) => `iso-8859-${part}`),
  ...range(1250, 1258).map((page) => `windows-${page}`),
];
const SAMPLES = {
  big5: PAIRS,
  'euc-jp': [...PAIRS, ...product([0x8f], range(0xa1, 0xfe), range(0xa1, 0xfe))],
  'euc-kr': PAIRS,
  gb18030: GB_QUADS,
  gbk: [...PAIRS, ...GB_QUADS],
  'iso-2022-jp': product(JIS_PIECES, JIS_PIECES, JIS_PIECES, JIS_PIECES),
  shift_jis: PAIRS,
  'utf-16be': product(UNITS, UNITS, UNITS, UNITS),
  'utf-16le': product(UNITS, UNITS, UNITS, UNITS),
  ...Object.fromEntries(SINGLE_BYTE.map((encoding) => [encoding, []])),
};

/** The lines as one text, or undefined where the bytes do not decode. */
function textBy(Decoder, encoding, bytes) {
  try {
    return new Decoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n').replace(/\n$/, '');
  } catch {
    return undefined;
  }
}

const [wrong, needPeer] = [[], new Set()];
let compared = 0;
for (const [encoding, samples] of Object.entries(SAMPLES)) {
  for (const sample of [...SINGLES, ...samples]) {
    // The spaces keep a sample from being a byte-order mark.
    const bytes = Uint8Array.of(0x20, 0x20, ...sample);
    const chunks = compared++ % 3 ? [bytes] : Array.from(bytes, (byte) => Uint8Array.of(byte));
    let message = '';
    const text = await asyncLines(chunks, { encoding })
      .join('\n')
      .catch((error) => void ({ message } = error));
    const expected = textBy(StandardDecoder, encoding, bytes);
    if (text === expected) continue;
    const isExcused = message.includes('@exodus/bytes') && textBy(TextDecoder, encoding, bytes) !== expected;
    if (isExcused) needPeer.add(encoding);
    else wrong.push(`${encoding}: ${Buffer.from(sample).toString('hex')}`);
  }
}
console.log(JSON.stringify({ wrong: wrong.slice(0, 20), needPeer: [...needPeer], compared }));
