import type { Order } from '../../keys/ordering/order.js';
import { KeyColumns } from '../../keys/sorting/key-columns.js';
import { Radix } from '../../keys/sorting/radix.js';
import type { RecordReader } from './record-reader.js';
import { RecordWriter } from './record-writer.js';
import { MemoryRunReader } from './run-readers.js';
import { SIZE_BYTES } from './tags.js';
import { TextSort } from './text-sort.js';
import { Tournament } from './tournament.js';
import type { Work } from './work.js';

/** Sorting takes four 32-bit numbers for each record. */
const SORTING_BYTES = 16;

/** A key that is not sorted as text is decoded for the sort. It then takes about this many times its encoded size. */
const DECODED_GROWTH = 4;

/**
 * Such keys are decoded and sorted in batches of at most this many encoded bytes, which are then merged. Decoded all at
 * once they could fill the heap, and the garbage of several runs would pile up before it is collected.
 */
const LARGEST_BATCH = 512 * 1024;

/** The record that fills the buffer goes past its room. This much more is allocated, so that it need not be copied. */
const HEADROOM = 1.25;

/** Positions are 32-bit, so a buffer must stay well below 2 GiB. */
export const MOST_BYTES = 2 ** 30;

const radixFor = (count: number) => new Radix(new Int32Array(count), new Int32Array(count));

/** The records that are in memory: as many as make one sorted run. */
export class RunBuffer {
  private count = 0;
  private readonly writer: RecordWriter;
  private keyBytes = 0;
  private isText: boolean;
  /** Kept from run to run, since the garbage collector is slow to free large buffers. */
  private radix = radixFor(0);

  constructor(
    name: string,
    private readonly order: Order,
    memory: number,
  ) {
    this.writer = new RecordWriter(name, Math.min(memory, MOST_BYTES) * HEADROOM);
    this.isText = !!order.direction;
  }

  get shared(): readonly PropertyKey[] {
    return this.writer.shared;
  }

  /** The bytes that its records take, with those that sorting them will. */
  get size(): number {
    const decodedBytes = this.isText ? 0 : this.keyBytes * DECODED_GROWTH;
    return this.writer.size + this.count * SORTING_BYTES + decodedBytes;
  }

  add(item: unknown, key: unknown): void {
    this.order.tuple?.check(key);
    this.keyBytes += this.writer.add(key, item);
    this.count++;
    if (typeof key !== 'string') this.isText = false;
  }

  /** Empties the buffer, and gives its records in order. They last until the next `add`. */
  *takeSorted(): Work<Tournament> {
    const { writer, count, order } = this;
    const records = writer.take();
    const starts = this.startsOf(records);
    yield;
    const readers: MemoryRunReader[] = [];
    if (this.isText || count === 0) {
      yield* new TextSort(records, this.radix, order.direction!).sort(count);
      readers.push(new MemoryRunReader(records, starts));
    } else {
      for (let sorted = 0; sorted < count;) {
        const batch = this.sortBatch(records, starts.subarray(sorted));
        readers.push(new MemoryRunReader(records, batch));
        sorted += batch.length;
        yield;
      }
    }

    this.count = 0;
    this.keyBytes = 0;
    this.isText = !!order.direction;
    return new Tournament(readers, order);
  }

  /** Gives up the memory of an empty buffer. */
  shrink(): void {
    this.writer.shrink();
    this.radix = radixFor(0);
  }

  /** Fills `radix.positions` with where each record starts. */
  private startsOf(records: RecordReader): Int32Array {
    const { count } = this;
    if (this.radix.words.length < count) this.radix = radixFor(Math.ceil(count * 1.05));
    const starts = this.radix.positions.subarray(0, count);
    for (let index = 0, start = 0; index < count; start += records.sizeAt(start)) starts[index++] = start;
    return starts;
  }

  /** Sorts as many of the first `starts` as make one batch, in place, and gives those. */
  private sortBatch(records: RecordReader, starts: Int32Array): Int32Array {
    const keys = new KeyColumns(this.order);
    let count = 0;
    for (let bytes = 0; bytes < LARGEST_BATCH && count < starts.length; count++) {
      const start = starts[count]!;
      keys.add(records.valueAt(start + SIZE_BYTES));
      bytes += records.position - start;
    }
    const unsorted = starts.slice(0, count);
    const positions = keys.sortedPositions();
    for (let place = 0; place < count; place++) starts[place] = unsorted[positions[place]!]!;
    return starts.subarray(0, count);
  }
}
