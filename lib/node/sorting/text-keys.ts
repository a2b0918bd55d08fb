// Reads the string keys of records where they lie, without decoding them. A record is given by where it starts.
import * as tags from './tags.js';

const KEY_TAG = tags.SIZE_BYTES;
const KEY_SIZE = tags.SIZE_BYTES + 1;
const KEY_TEXT = tags.SIZE_BYTES + tags.STRING_HEADER;

export function hasTextKey(view: DataView, record: number): boolean {
  return view.getUint8(record + KEY_TAG) <= tags.WIDE_STRING;
}

export function hasWideKey(view: DataView, record: number): boolean {
  return view.getUint8(record + KEY_TAG) === tags.WIDE_STRING;
}

export function endOfKey(view: DataView, record: number): number {
  return record + KEY_TEXT + view.getInt32(record + KEY_SIZE, true);
}

/** In code units, as are all offsets into a key. */
export function lengthOfKey(view: DataView, record: number): number {
  const size = view.getInt32(record + KEY_SIZE, true);
  return hasWideKey(view, record) ? size >> 1 : size;
}

function unitAt(view: DataView, record: number, offset: number): number {
  const text = record + KEY_TEXT;
  return hasWideKey(view, record) ? view.getUint16(text + 2 * offset, true) : view.getUint8(text + offset);
}

/** Four code units of a narrow key, of which `left` remain, with zeros after its end. */
export function narrowWord(view: DataView, record: number, offset: number, left: number): number {
  const from = record + KEY_TEXT + offset;
  if (left >= 4) return view.getInt32(from);
  // Reading the key's last four bytes stays inside the record, since a header precedes even an empty key.
  return view.getInt32(from + left - 4) << (8 * (4 - left));
}

/** Two code units of any key, of which `left` remain, with a zero after its end. */
export function wideWord(view: DataView, record: number, offset: number, left: number): number {
  return (unitAt(view, record, offset) << 16) | (left > 1 ? unitAt(view, record, offset + 1) : 0);
}

/** The first offset from `from` on at which two keys differ, or else `to`. Both have at least `to` code units. */
export function firstDifference(
  aView: DataView,
  a: number,
  bView: DataView,
  b: number,
  from: number,
  to: number,
): number {
  let offset = from;
  if (!hasWideKey(aView, a) && !hasWideKey(bView, b)) {
    // Eight bytes are read at once as a number. Equal numbers have equal bytes, except for 0 and -0.
    for (; offset + 8 <= to; offset += 8) {
      const eight = aView.getFloat64(a + KEY_TEXT + offset, true);
      if (eight !== bView.getFloat64(b + KEY_TEXT + offset, true) || eight === 0) break;
    }
    for (; offset + 4 <= to; offset += 4) {
      const differentBits = aView.getInt32(a + KEY_TEXT + offset) ^ bView.getInt32(b + KEY_TEXT + offset);
      if (differentBits !== 0) return offset + (Math.clz32(differentBits) >> 3);
    }
  }
  while (offset < to && unitAt(aView, a, offset) === unitAt(bView, b, offset)) offset++;
  return offset;
}

/** Compares two keys that are known to tie before `from`. */
export function compareText(aView: DataView, a: number, bView: DataView, b: number, from: number): number {
  const aLength = lengthOfKey(aView, a);
  const bLength = lengthOfKey(bView, b);
  const shorter = Math.min(aLength, bLength);
  const offset = firstDifference(aView, a, bView, b, from, shorter);
  return offset < shorter ? unitAt(aView, a, offset) - unitAt(bView, b, offset) : aLength - bLength;
}
