import { Buffer } from 'node:buffer';
import { refuse } from '../../engine/checks.js';
import type { Packer } from '../gzip/packers.js';
import { packerFor } from './formats.js';
import type { Writing } from './options.js';

const FULL_LENGTH = 64 * 1024;
const MOST_BYTES_PER_UNIT = 3;

/** Checks lines and gathers them, since a write costs as much as many lines do. */
export class LineBatch {
  /** How many lines have been added, to this batch and all before it. */
  linesAdded = 0;
  private text = '';
  private lent = Buffer.alloc(0);
  private spare = Buffer.alloc(0);

  private readonly pack: Packer | undefined;
  private hasEnded = false;
  private needsTrailer = false;

  constructor(private readonly writing: Writing) {
    this.pack = packerFor(writing);
  }

  get isEmpty(): boolean {
    return this.text === '' && !this.needsTrailer;
  }

  get isFull(): boolean {
    return this.text.length >= FULL_LENGTH;
  }

  add(line: unknown): void {
    if (typeof line !== 'string') this.refuse('a string', line);
    // UTF-8 has no bytes for half a character, and Node would write U+FFFD.
    if (!line.isWellFormed()) this.refuse('text with no lone surrogate (toWellFormed replaces them)', line);
    this.text += line + this.writing.lineEnd;
    this.linesAdded++;
  }

  /** Called after the last line. gzip has a trailer, so there is then a batch to take even if it has no lines. */
  end(): void {
    this.needsTrailer ||= !!this.pack && !this.hasEnded;
    this.hasEnded = true;
  }

  take(): Buffer {
    const bytes = this.takeText();
    const isLast = this.needsTrailer;
    this.needsTrailer = false;
    return this.pack ? this.pack(bytes, isLast) : bytes;
  }

  /** The bytes are overwritten by the call after the next. Reusing memory is twice as fast as `Buffer.from`. */
  private takeText(): Buffer {
    const { text } = this;
    this.text = '';
    if (text.length > 2 * FULL_LENGTH) return Buffer.from(text);
    const room = text.length * MOST_BYTES_PER_UNIT;
    const buffer = this.spare.length < room ? Buffer.allocUnsafe(room) : this.spare;
    this.spare = this.lent;
    this.lent = buffer;
    return buffer.subarray(0, buffer.write(text));
  }

  private refuse(wanted: string, line: unknown): never {
    return refuse(this.writing.name, `${wanted} for line ${this.linesAdded + 1}`, line);
  }
}
