import type { Buffer } from 'node:buffer';
import * as tags from './tags.js';

/** How many records are brought into the processor's cache together. */
export const READ_AHEAD = 64;

/** Decodes the records in a buffer. */
export class RecordReader {
  readonly view: DataView;
  /** Where the value that was read last ends. */
  position = 0;
  /** The narrow string that was decoded last, and where its bytes are. Sorted strings often repeat. */
  private lastText = '';
  private lastTextStart = 0;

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

  /** To be called when the bytes have been overwritten. */
  forget(): void {
    this.lastText = '';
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

  private readWideString(): string {
    const size = this.readCount();
    this.position += size;
    return this.bytes.toString('utf16le', this.position - size, this.position);
  }

  private readNarrowString(): string {
    const size = this.readCount();
    const start = this.position;
    this.position += size;
    if (!this.repeatsLastText(start, size)) this.lastText = this.bytes.toString('latin1', start, start + size);
    this.lastTextStart = start;
    return this.lastText;
  }

  /** Compares from the end, where neighbours in a sort differ. The last word may reach into the equal headers. */
  private repeatsLastText(start: number, size: number): boolean {
    const { view, lastTextStart } = this;
    if (size !== this.lastText.length) return false;
    for (let end = size; end > 0; end -= 4) {
      if (view.getInt32(start + end - 4, true) !== view.getInt32(lastTextStart + end - 4, true)) return false;
    }
    return true;
  }

  private readValue(): unknown {
    const tag = this.bytes[this.position++]!;
    switch (tag) {
      case tags.NARROW_STRING:
        return this.readNarrowString();
      case tags.WIDE_STRING:
        return this.readWideString();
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
