// Sorts records whose keys are all strings, without decoding them: by the first four bytes of each key, then by the
// next four within each group that ties, and so on.
import type { Direction } from '../../keys/ordering/order.js';
import type { Radix } from '../../keys/sorting/radix.js';
import { READ_AHEAD, type RecordReader } from './record-reader.js';
import { compareText, firstDifference, hasWideKey, lengthOfKey, narrowWord, wideWord } from './text-keys.js';
import type { Work } from './work.js';

/** Makes a signed word sort as the unsigned one would. */
const SIGN_BIT = 1 << 31;

/** A group of up to this many records is sorted by comparing their keys. */
const SMALL_GROUP = 8;

/** How far to look for a start that all keys of a group share. The last key can make the whole search a waste. */
const LONGEST_SKIP = 64;

/** This many records stay in the processor's cache once they have been read. */
const FITS_IN_CACHE = 16_384;

/** About how many records are handled in one piece of work. */
const PIECE = 4096;

/** Records that each have a word. Those with equal words tie in their first `offset` code units. */
interface Range {
  /** Sorting by the words is a piece of work of its own, since a range may have millions. */
  isSorted: boolean;
  /** The groups before this are done. */
  next: number;
  /** The records before this have been read ahead. */
  fetched: number;
  readonly end: number;
  readonly offset: number;
}

/** A stable sort of `radix.positions`, which has where each record starts. */
export class TextSort {
  /** Keys can share a long start, so recursion could overflow the call stack. */
  private readonly pending: Range[] = [];

  constructor(
    private readonly records: RecordReader,
    private readonly radix: Radix,
    private readonly direction: Direction,
  ) {}

  *sort(count: number): Work {
    this.sortGroup(0, count, 0);
    while (this.pending.length > 0) {
      yield;
      this.sortSomeGroups();
    }
  }

  private sortSomeGroups(): void {
    const { pending, records } = this;
    const { words, positions } = this.radix;
    for (let handled = 0; handled < PIECE && pending.length > 0;) {
      const range = pending[pending.length - 1]!;
      const start = range.next;
      if (!range.isSorted) {
        this.radix.sort(start, range.end);
        range.isSorted = true;
        handled += range.end - start;
        continue;
      }
      let end = start + 1;
      while (end < range.end && words[end] === words[start]) end++;
      range.next = end;
      if (end === range.end) pending.pop();
      handled += end - start;
      if (end - start === 1) continue;
      if (end > range.fetched && end - start <= FITS_IN_CACHE) {
        const from = Math.max(start, range.fetched);
        range.fetched = Math.min(end + READ_AHEAD, range.end);
        records.readAhead(positions, from, range.fetched);
      }
      this.sortGroup(start, end, range.offset);
    }
  }

  /** Sorts records that tie before `tied`, or gives them words and leaves them pending. */
  private sortGroup(start: number, end: number, tied: number): void {
    if (end - start <= SMALL_GROUP) return this.insertEach(start, end, tied);
    const offset = this.endOfSharedText(start, end, tied);
    const width = this.writeWords(start, end, offset, 4);
    if (width === 0 && !this.writeLengths(start, end, offset)) return;
    const fetched = end - start <= FITS_IN_CACHE ? end : start;
    this.pending.push({ isSorted: false, next: start, fetched, end, offset: offset + width });
  }

  private insertEach(start: number, end: number, tied: number): void {
    const { view } = this.records;
    const { positions } = this.radix;
    for (let from = start + 1; from < end; from++) {
      const record = positions[from]!;
      let to = from;
      for (; to > start && compareText(view, record, view, positions[to - 1]!, tied) * this.direction < 0; to--) {
        positions[to] = positions[to - 1]!;
      }
      positions[to] = record;
    }
  }

  private endOfSharedText(start: number, end: number, tied: number): number {
    const { view } = this.records;
    const { positions } = this.radix;
    const first = positions[start]!;
    let shared = Math.min(lengthOfKey(view, first), tied + LONGEST_SKIP);
    for (let index = start + 1; index < end && shared > tied; index++) {
      const record = positions[index]!;
      shared = firstDifference(view, first, view, record, tied, Math.min(shared, lengthOfKey(view, record)));
    }
    return Math.max(shared, tied);
  }

  /** Gives each record a word of its next code units. Returns how many each word has, or 0 if some key has ended. */
  private writeWords(start: number, end: number, offset: number, width: 2 | 4): number {
    const { view } = this.records;
    const { words, positions } = this.radix;
    const flip = this.direction > 0 ? SIGN_BIT : ~SIGN_BIT;
    for (let index = start; index < end; index++) {
      const record = positions[index]!;
      const left = lengthOfKey(view, record) - offset;
      if (left <= 0) return 0;
      if (width === 2) words[index] = wideWord(view, record, offset, left) ^ flip;
      else if (hasWideKey(view, record)) return this.writeWords(start, end, offset, 2);
      else words[index] = narrowWord(view, record, offset, left) ^ flip;
    }
    return width;
  }

  /**
   * Parts the keys that have ended from the rest, so that they are not read again for each word of a longer key. They
   * can differ only in length, as 'a' and 'a\0' do. Returns false if all keys are equal.
   */
  private writeLengths(start: number, end: number, offset: number): boolean {
    const { view } = this.records;
    const { words, positions } = this.radix;
    let differ = false;
    for (let index = start; index < end; index++) {
      words[index] = Math.min(lengthOfKey(view, positions[index]!), offset + 1) * this.direction;
      differ ||= words[index] !== words[start];
    }
    return differ;
  }
}
