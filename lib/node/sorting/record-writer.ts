import { Buffer } from 'node:buffer';
import { tagOf } from '../../engine/built-ins.js';
import { refuse } from '../../engine/checks.js';
import { errorOf } from '../../engine/errors.js';
import { RecordReader } from './record-reader.js';
import * as tags from './tags.js';

/** Small, since each group of a report has a writer. */
const FIRST_CAPACITY = 64;

/** From this length on, a call into Node copies a string faster than a loop does. */
const LONG_STRING = 48;

/** Records of strings wait until they make this many bytes, and one call then copies them all. */
const TEXT_BATCH = 16 * 1024;

/** These keep the place of the headers in such a batch, before a key and before an item. */
const KEY_GAP = ' '.repeat(tags.SIZE_BYTES + tags.STRING_HEADER);
const ITEM_GAP = ' '.repeat(tags.STRING_HEADER);

const WIDE_UNIT = /[\u0100-\uffff]/;

/** Values are written and read by recursion, which must not overflow the call stack. */
const MAX_DEPTH = 1000;

/** Property names may be data, such as ids, so only the first and short ones are shared. */
const MOST_SHARED_NAMES = 1024;

/** How many prototypes an object has. Unlike a comparison with `Object.prototype`, this works across realms. */
function ancestorsOf(value: object): number {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype ? 1 : prototype ? 1 + ancestorsOf(prototype) : 0;
}

/** Encodes records into one buffer, which grows as needed. */
export class RecordWriter {
  private bytes = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  private view = tags.dataViewOf(this.bytes);
  private length = 0;
  /** Symbols, which cannot be copied, and property names, which repeat. Records refer to them by index. */
  readonly shared: PropertyKey[] = [];
  private readonly sharedIndexes = new Map<PropertyKey, number>();
  /** The arrays and objects that are being written, outermost first. */
  private readonly path: object[] = [];
  /** The records of strings that are not yet in the buffer: their text with gaps, and each one's key and item. */
  private waitingText = '';
  private waiting: (string | undefined)[] = [];

  /** The buffer grows beyond `usualCapacity` only for a very large record. */
  constructor(
    private readonly name: string,
    private readonly usualCapacity: number,
  ) {}

  /** The bytes that the records take. Wide strings that still wait count as narrow. */
  get size(): number {
    return this.length + this.waitingText.length;
  }

  /** Gives the size of the key in bytes. */
  add(key: unknown, item: unknown): number {
    if (typeof key !== 'string' || typeof item !== 'string' || key.length + item.length > TEXT_BATCH) {
      this.writeWaiting();
      return this.writeRecord(key, item);
    }
    const isOwnKey = item === key;
    this.waitingText += KEY_GAP + key;
    if (!isOwnKey) this.waitingText += ITEM_GAP + item;
    this.waiting.push(key, isOwnKey ? undefined : item);
    if (this.waitingText.length > TEXT_BATCH) this.writeWaiting();
    return KEY_GAP.length + key.length;
  }

  /** Gives the records, and starts afresh. They last until the next `add`. */
  take(): RecordReader {
    this.writeWaiting();
    this.length = 0;
    return new RecordReader(this.bytes, this.shared);
  }

  /** Gives up the memory of the records that were taken. */
  shrink(): void {
    this.bytes = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
    this.view = tags.dataViewOf(this.bytes);
  }

  private writeRecord(key: unknown, item: unknown): number {
    const start = this.reserve(tags.SIZE_BYTES);
    this.writeValue(key);
    const keySize = this.length - start;
    if (!Object.is(item, key)) this.writeValue(item);
    this.view.setUint32(start, this.length - start, true);
    return keySize;
  }

  private writeWaiting(): void {
    const { waiting, waitingText } = this;
    if (waiting.length === 0) return;
    this.waiting = [];
    this.waitingText = '';
    if (WIDE_UNIT.test(waitingText)) {
      for (let index = 0; index < waiting.length; index += 2)
        this.writeRecord(waiting[index], waiting[index + 1] ?? waiting[index]);
      return;
    }
    let start = this.reserve(waitingText.length);
    this.bytes.write(waitingText, start, 'latin1');
    for (let index = 0; index < waiting.length; index += 2) {
      const item = waiting[index + 1];
      let end = this.fillGap(start + tags.SIZE_BYTES, waiting[index]!);
      if (item !== undefined) end = this.fillGap(end, item);
      this.view.setUint32(start, end - start, true);
      start = end;
    }
  }

  /** Writes the header of a narrow string whose text is already in place, and gives where that ends. */
  private fillGap(start: number, text: string): number {
    this.bytes[start] = tags.NARROW_STRING;
    this.view.setUint32(start + 1, text.length, true);
    return start + tags.STRING_HEADER + text.length;
  }

  /** Makes room for `size` more bytes, and gives where they start. */
  private reserve(size: number): number {
    const start = this.length;
    this.length += size;
    if (this.length > this.bytes.length) this.grow(start);
    return start;
  }

  private grow(used: number): void {
    const old = this.bytes;
    // Pages take no memory until they are written, while an outgrown buffer does. So it grows in few, large steps.
    const isNearUsual = old.length * 64 > this.usualCapacity;
    const wanted = isNearUsual ? Math.max(this.usualCapacity, old.length * 1.25) : old.length * 16;
    this.bytes = Buffer.allocUnsafeSlow(Math.ceil(Math.max(wanted, this.length)));
    this.view = tags.dataViewOf(this.bytes);
    old.copy(this.bytes, 0, 0, used);
  }

  private writeTag(tag: number): void {
    const at = this.reserve(1);
    this.bytes[at] = tag;
  }

  private writeCount(count: number): void {
    const at = this.reserve(4);
    this.view.setUint32(at, count, true);
  }

  private writeNumber(tag: number, number: number): void {
    const at = this.reserve(9);
    this.bytes[at] = tag;
    this.view.setFloat64(at + 1, number, true);
  }

  private writeValue(value: unknown): void {
    if (typeof value === 'string') return this.writeString(value);
    if (typeof value === 'number') return this.writeNumber(tags.NUMBER, value);
    if (typeof value === 'symbol') return this.writeShared(value);
    if (typeof value === 'bigint') {
      this.writeTag(tags.BIGINT);
      return this.writeString(String(value));
    }
    const constant = tags.CONSTANTS.indexOf(value);
    if (constant >= 0) this.writeTag(tags.CONSTANT + constant);
    else this.writeObject(value as object);
  }

  private writeString(text: string): void {
    const start = this.reserve(tags.STRING_HEADER + text.length);
    const from = start + tags.STRING_HEADER;
    const isNarrow = this.copyIfNarrow(text, from);
    if (!isNarrow) {
      this.reserve(text.length);
      this.bytes.write(text, from, 'utf16le');
    }
    this.bytes[start] = isNarrow ? tags.NARROW_STRING : tags.WIDE_STRING;
    this.view.setUint32(start + 1, this.length - from, true);
  }

  private copyIfNarrow(text: string, from: number): boolean {
    const { bytes } = this;
    if (text.length >= LONG_STRING) return !WIDE_UNIT.test(text) && bytes.write(text, from, 'latin1') > 0;
    let allBits = 0;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      bytes[from + index] = unit;
      allBits |= unit;
    }
    return allBits < 256;
  }

  private writeShared(value: PropertyKey): void {
    if (!this.sharedIndexes.has(value)) this.sharedIndexes.set(value, this.shared.push(value) - 1);
    this.writeTag(tags.SHARED);
    this.writeCount(this.sharedIndexes.get(value)!);
  }

  private writeObject(value: object): void {
    const { path } = this;
    if (path.length === MAX_DEPTH || path.includes(value)) {
      refuse(this.name, `data that does not contain itself, and has at most ${MAX_DEPTH} levels`, value);
    }
    const kind = tagOf(value);
    const ancestors = ancestorsOf(value);
    if (kind === 'Date' && ancestors === 2) return this.writeNumber(tags.DATE, Number(value));
    path.push(value);
    if (kind === 'Array' && ancestors === 2) {
      this.writeArray(value as unknown[]);
    } else {
      if (kind !== 'Object' || ancestors > 1) this.refuseInstance(value);
      this.writeTag(ancestors === 1 ? tags.OBJECT : tags.BARE_OBJECT);
      this.writeProperties(value, keysOf(value));
    }
    path.pop();
  }

  private writeArray(array: unknown[]): void {
    const { length } = array;
    const keys = keysOf(array);
    const isEven = keys.length === length && (length === 0 || keys[length - 1] === String(length - 1));
    this.writeTag(isEven ? tags.ARRAY : tags.UNEVEN_ARRAY);
    this.writeCount(length);
    if (!isEven) return this.writeProperties(array, keys);
    for (let index = 0; index < length; index++) this.writeValue(array.at(index));
  }

  private writeProperties(object: object, keys: readonly (string | symbol)[]): void {
    this.writeCount(keys.length);
    for (const key of keys) {
      const hasRoom = typeof key === 'string' && key.length < LONG_STRING && this.shared.length < MOST_SHARED_NAMES;
      if (hasRoom || this.sharedIndexes.has(key)) this.writeShared(key);
      else this.writeValue(key);
      this.writeValue((object as Record<PropertyKey, unknown>)[key]);
    }
  }

  private refuseInstance(value: object): never {
    const got =
      typeof value === 'function' ? 'a function' : `an instance of ${value.constructor?.name || tagOf(value)}`;
    const wanted = 'primitives, Dates, arrays and plain objects';
    throw errorOf(TypeError, `${this.name}: expected items and keys made of plain data (${wanted}), got ${got}`);
  }
}

/** The enumerable own keys, symbols included. */
function keysOf(object: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length === 0) return Object.keys(object);
  return [...Object.keys(object), ...symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(object, key))];
}
