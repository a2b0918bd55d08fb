import type { Buffer } from 'node:buffer';
import * as tags from './tags.js';

/** How many records are brought into the processor's cache together. */
export const READ_AHEAD = 64;

/** Decodes the records in a buffer. */
export class RecordReader {
  readonly view: DataView;
  /** Where the value that was read last ends. */
  position = 0;

  /** `shared` is the table of the `RecordWriter`. */
  constructor(
    readonly bytes: Buffer,
    private readonly shared: readonly PropertyKey[],
  ) {
    this.view = tags.dataViewOf(bytes);
  }

  sizeAt(record: number): number {
    return this.view.getInt32(record, true);
  }

  valueAt(position: number): unknown {
    this.position = position;
    return this.readValue();
  }

  /**
   * Sorted records lie all over memory, and the processor would wait for each in turn. In this short loop it fetches
   * many at once. Storing `bits` keeps the compiler from dropping the reads.
   */
  readAhead(starts: Int32Array, from: number, to: number): void {
    let bits = 0;
    for (let index = from; index < to; index++) {
      const start = starts[index]!;
      bits |= this.bytes[start + this.sizeAt(start) - 1]!;
    }
    this.position = bits;
  }

  private readCount(): number {
    this.position += 4;
    return this.view.getUint32(this.position - 4, true);
  }

  private readNumber(): number {
    this.position += 8;
    return this.view.getFloat64(this.position - 8, true);
  }

  private readString(encoding: 'latin1' | 'utf16le'): string {
    const size = this.readCount();
    this.position += size;
    return this.bytes.toString(encoding, this.position - size, this.position);
  }

  private readValue(): unknown {
    const tag = this.bytes[this.position++]!;
    switch (tag) {
      case tags.NARROW_STRING:
        return this.readString('latin1');
      case tags.WIDE_STRING:
        return this.readString('utf16le');
      case tags.NUMBER:
        return this.readNumber();
      case tags.DATE:
        return new Date(this.readNumber());
      case tags.BIGINT:
        return BigInt(this.readValue() as string);
      case tags.SHARED:
        return this.shared[this.readCount()];
      case tags.ARRAY:
        return this.readItems();
      case tags.UNEVEN_ARRAY:
        return this.readProperties(new Array(this.readCount()));
      case tags.OBJECT:
        return this.readProperties({});
      case tags.BARE_OBJECT:
        return this.readProperties(Object.create(null) as object);
      default:
        return tags.CONSTANTS[tag - tags.CONSTANT];
    }
  }

  private readItems(): unknown[] {
    const items: unknown[] = [];
    for (let left = this.readCount(); left > 0; left--) items.push(this.readValue());
    return items;
  }

  private readProperties(object: object): object {
    for (let left = this.readCount(); left > 0; left--) {
      const key = this.readValue() as PropertyKey;
      const value = this.readValue();
      // Assigning to `__proto__` would change the prototype.
      if (key !== '__proto__') (object as Record<PropertyKey, unknown>)[key] = value;
      else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    }
    return object;
  }
}
