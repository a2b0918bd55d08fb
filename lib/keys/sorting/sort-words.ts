import { blankRank, familyOf, timeOf, type Direction } from '../ordering/order.js';
import type { List } from '../tables/list.js';
import type { Radix } from './radix.js';

// Turns values into 32-bit words that sort as the values do in natural order. A value may need several words, the most
// significant first. `offset` says how much of the values is already known to be equal. Each function returns the
// offset at which to go on for values whose words tie.

/** Values whose words tie are equal. */
export const COMPLETE = 0;
/** These values have no words, and must be compared. */
export const NO_WORDS = -1;

/** A blank's word is this plus its `blankRank`, which is greater than the first word of any other value. */
const BLANKS = 0x7ff00000;
/** Strings that share a longer start than this are left to comparison, which reads them faster. */
const LONG_PREFIX = 64;

const float = new DataView(new ArrayBuffer(8));

/** Fills a range of `radix.words`, from the values at its `positions`. */
export function writeWords(
  radix: Radix,
  start: number,
  end: number,
  values: List,
  direction: Direction,
  offset: number,
): number {
  let first = start;
  while (first < end - 1 && blankRank(values.at(radix.positions[first]!))) first++;
  const family = familyOf(values.at(radix.positions[first]!));
  if (family === 'string') return writeText(radix, start, end, values, direction, offset);
  if (offset === 0 && writeIntegers(radix, start, end, values, direction)) return COMPLETE;
  return writeFloats(radix, start, end, values, direction, offset, family);
}

function writeIntegers(
  { words, positions }: Radix,
  start: number,
  end: number,
  values: List,
  direction: Direction,
): boolean {
  for (let index = start; index < end; index++) {
    const value = values.at(positions[index]!);
    if (typeof value !== 'number' || (value | 0) !== value) return false;
    words[index] = direction > 0 ? value : ~value;
  }
  return true;
}

/** Numbers, Dates or booleans, as the high half of their bits and then the low. */
function writeFloats(
  { words, positions }: Radix,
  start: number,
  end: number,
  values: List,
  direction: Direction,
  offset: number,
  family: string | undefined,
): number {
  for (let index = start; index < end; index++) {
    const value = values.at(positions[index]!);
    const number = typeof value === 'boolean' ? +value : timeOf(value);
    if (typeof number === 'number' && number === number && familyOf(value) === family) {
      // Adding 0 makes -0 tie with 0. The bits of a negative number grow as it falls, so they are flipped.
      float.setFloat64(0, number * direction + 0);
      const high = float.getInt32(0);
      const flip = high >> 31;
      words[index] = offset === 0 ? high ^ (flip >>> 1) : float.getInt32(4) ^ flip ^ (1 << 31);
    } else if (blankRank(value)) words[index] = BLANKS + blankRank(value);
    else return NO_WORDS;
  }
  return offset === 0 ? 1 : COMPLETE;
}

/**
 * Packs four code units into a word if all are ASCII, and otherwise one. Units count from 1, so that 0 can mark the
 * end.
 */
function writeText(
  radix: Radix,
  start: number,
  end: number,
  values: List,
  direction: Direction,
  offset: number,
  width = 4,
): number {
  if (offset >= LONG_PREFIX) return NO_WORDS;
  const { words, positions } = radix;
  const stop = offset + width;
  let hasMore = false;
  for (let index = start; index < end; index++) {
    const text = values.at(positions[index]!);
    if (typeof text === 'string') {
      let word = 0;
      for (let place = offset; place < stop; place++) {
        const unit = place < text.length ? text.charCodeAt(place) + 1 : 0;
        if (unit > 128 && width > 1) return writeText(radix, start, end, values, direction, offset, 1);
        word = word * 129 + unit;
      }
      words[index] = word * direction;
      hasMore ||= text.length > stop;
    } else if (blankRank(text)) words[index] = BLANKS + blankRank(text);
    else return NO_WORDS;
  }
  return hasMore ? stop : COMPLETE;
}
