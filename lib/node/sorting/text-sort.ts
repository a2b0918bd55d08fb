// Sorts records whose keys are all strings, without decoding them: by the first four bytes of each key, then by the
// next four within each group that ties, and so on.
import type { Direction } from '../../keys/ordering/order.js';
import { Radix } from '../../keys/sorting/radix.js';
import * as tags from './tags.js';

const KEY_LENGTH = tags.SIZE_BYTES + 1;
const KEY_TEXT = tags.SIZE_BYTES + tags.STRING_HEADER;

/** Makes a signed word sort as the unsigned one would. */
const SIGN_BIT = 1 << 31;

/** Records that tie in their first `offset` code units. */
type Group = [start: number, end: number, offset: number];

function unitCountOf(view: DataView, record: number): number {
  const size = view.getUint32(record + KEY_LENGTH, true);
  return view.getUint8(record + tags.SIZE_BYTES) === tags.WIDE_STRING ? size >>> 1 : size;
}

/** Four code units of a narrow key, with zeros after its end. */
function narrowWord(view: DataView, record: number, offset: number, left: number): number {
  const from = record + KEY_TEXT + offset;
  if (left >= 4) return view.getInt32(from);
  let word = 0;
  for (let unit = 0; unit < left; unit++) word |= view.getUint8(from + unit) << (24 - 8 * unit);
  return word;
}

/** Two code units of any key, with zeros after its end. */
function wideWord(view: DataView, record: number, offset: number, left: number): number {
  const isWide = view.getUint8(record + tags.SIZE_BYTES) === tags.WIDE_STRING;
  let word = 0;
  for (let unit = 0; unit < Math.min(left, 2); unit++) {
    const at = offset + unit;
    const code = isWide ? view.getUint16(record + KEY_TEXT + 2 * at, true) : view.getUint8(record + KEY_TEXT + at);
    word |= code << (16 - 16 * unit);
  }
  return word;
}

/** `radix.positions` has where each record starts in `view`. The first `count` of those are sorted, stably. */
export function sortByText(
  view: DataView,
  radix: Radix,
  count: number,
  direction: Direction,
  hasWideKey: boolean,
): void {
  const { words, positions } = radix;
  const flip = direction > 0 ? 0 : -1;

  /** Gives each record its next word. If all keys have ended, that is their length, and the result is false. */
  function writeWords([start, end, offset]: Group): boolean {
    let hasText = false;
    for (let index = start; index < end; index++) {
      const record = positions[index]!;
      const left = unitCountOf(view, record) - offset;
      hasText ||= left > 0;
      const word = hasWideKey ? wideWord(view, record, offset, left) : narrowWord(view, record, offset, left);
      words[index] = word ^ SIGN_BIT ^ flip;
    }
    // 'a' and 'a\0' have the same words, and differ only in length.
    if (!hasText)
      for (let index = start; index < end; index++) words[index] = unitCountOf(view, positions[index]!) ^ flip;
    return hasText;
  }

  // Keys can share a long start, so recursion could overflow the call stack.
  const pending: Group[] = [[0, count, 0]];
  for (let group; (group = pending.pop());) {
    const [start, end, offset] = group;
    const hasText = writeWords(group);
    radix.sort(start, end);
    for (let from = start, to = start; hasText && from < end; from = to) {
      while (to < end && words[to] === words[from]) to++;
      if (to - from > 1) pending.push([from, to, offset + (hasWideKey ? 2 : 4)]);
    }
  }
}
