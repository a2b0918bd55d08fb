import type { Order } from '../../keys/ordering/order.js';
import { KeyColumns } from '../../keys/sorting/key-columns.js';
import { Radix } from '../../keys/sorting/radix.js';
import { RecordReader } from './record-reader.js';
import { RecordWriter } from './record-writer.js';
import * as tags from './tags.js';
import { sortByText } from './text-sort.js';

/** Sorting takes four 32-bit numbers for each record. */
const SORTING_BYTES = 16;

/** A key that is not sorted as text is decoded for the sort. It then takes about this many times its encoded size. */
const DECODED_GROWTH = 4;

/** Positions are 32-bit, so a buffer must stay well below 2 GiB. */
const MOST_BYTES = 2 ** 30;

const radixFor = (count: number) => new Radix(new Int32Array(count), new Int32Array(count));

/** The records that are in memory: as many as make one sorted run. */
export class RunBuffer {
  count = 0;
  private readonly writer: RecordWriter;
  private readonly room: number;
  private keyBytes = 0;
  private isText: boolean;
  private hasWideKey = false;
  /** Kept from run to run, since the garbage collector is slow to free large buffers. */
  private radix = radixFor(0);

  constructor(
    name: string,
    private readonly order: Order,
    memory: number,
  ) {
    this.room = Math.min(memory, MOST_BYTES);
    this.writer = new RecordWriter(name, this.room);
    this.isText = !!order.direction;
  }

  get shared(): readonly PropertyKey[] {
    return this.writer.shared;
  }

  get isFull(): boolean {
    const decodedBytes = this.isText ? 0 : this.keyBytes * DECODED_GROWTH;
    return this.writer.length + this.count * SORTING_BYTES + decodedBytes > this.room;
  }

  add(item: unknown, key: unknown): void {
    const { writer } = this;
    const start = writer.length;
    this.order.tuple?.check(key);
    this.keyBytes += writer.add(key, item);
    this.count++;
    const tag = writer.bytes[start + tags.SIZE_BYTES];
    if (tag === tags.WIDE_STRING) this.hasWideKey = true;
    else if (tag !== tags.NARROW_STRING) this.isText = false;
  }

  /** Empties the buffer. Gives its records, and where each starts, in sorted order. They last until the next `add`. */
  takeSorted(): { records: RecordReader; starts: Int32Array } {
    const { writer, count, order } = this;
    const records = new RecordReader(writer.bytes, writer.shared);
    if (this.radix.words.length < count) this.radix = radixFor(Math.ceil(count * 1.05));
    let starts = this.radix.positions.subarray(0, count);
    for (let index = 0, start = 0; index < count; start += records.sizeAt(start)) starts[index++] = start;

    if (this.isText) sortByText(records.view, this.radix, count, order.direction!, this.hasWideKey);
    else starts = this.sortedByValue(records, starts);

    this.count = this.keyBytes = writer.length = 0;
    this.isText = !!order.direction;
    this.hasWideKey = false;
    return { records, starts };
  }

  private sortedByValue(records: RecordReader, starts: Int32Array): Int32Array {
    const keys = new KeyColumns(this.order);
    for (const start of starts) keys.add(records.keyAt(start));
    const positions = keys.sortedPositions();
    return starts.map((_, place) => starts[positions[place]!]!);
  }
}
