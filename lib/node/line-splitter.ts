import { Buffer } from 'node:buffer';
import { refuse } from '../engine/checks.js';
import { markOf } from './byte-order-mark.js';
import { decoderFor, decodingProblem, type Decoded, type Decoder } from './decoders.js';
import type { Reading } from './options.js';

const NO_BYTES = Buffer.alloc(0);

/** V8 copies a slice that is shorter than this. A longer one points into its parent, and keeps all of that alive. */
const SHORTEST_SHARED_SLICE = 13;

/** A copy of `line` that holds no other text in memory. Slicing a concatenation makes V8 lay it out anew. */
function detached(line: string): string {
  return line.length < SHORTEST_SHARED_SLICE ? line : `\n${line}`.slice(1);
}

/** Turns chunks into lines. At a fault it gives the lines before it, and leaves the error in `fault`. */
export class LineSplitter {
  fault: Error | undefined;
  private decode: Decoder | undefined;
  /** Named by the user or a byte-order mark. Without one, UTF-8 is a guess that has to hold up. */
  private encoding: string | undefined;
  private firstBytes = NO_BYTES;
  private unfinishedLine = '';
  private linesGiven = 0;
  private isAtStart = true;
  private endedInCr = false;
  private hasNul = false;

  constructor(private readonly reading: Reading) {
    this.encoding = reading.encoding;
  }

  push(chunk: unknown): string[] {
    if (typeof chunk === 'string') return this.split({ text: chunk }, false);
    if (!ArrayBuffer.isView(chunk)) refuse(this.reading.subject, 'chunks of bytes or text', chunk);
    return this.split(this.decoded(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength), false), false);
  }

  end(): string[] {
    return this.split(this.decoded(NO_BYTES, true), true);
  }

  private decoded(bytes: Buffer, isLast: boolean): Decoded {
    if (this.decode) return this.decode(bytes, isLast);
    const start = (this.firstBytes = Buffer.concat([this.firstBytes, bytes]));
    const mark = markOf(start, isLast);
    if (!mark) return { text: '' };
    if (mark.encoding === 'utf-32') {
      throw this.errorAt(0, 'is UTF-32, which the encoding option does not offer; convert it to UTF-8');
    }
    this.encoding = mark.encoding ?? this.encoding;
    this.decode = decoderFor(this.encoding ?? 'utf-8');
    this.isAtStart = false;
    return this.decode(start.subarray(mark.bytes.length), isLast);
  }

  private split({ text, failed }: Decoded, isLast: boolean): string[] {
    const lines = this.cut(text);
    // Until the faults are found, the unfinished line stands last, where it is checked with the others.
    const unfinished = lines.length - 1;
    const faultAt = this.findUtf16(lines, text, isLast) ?? this.findLongLine(lines);
    if (faultAt === undefined && failed)
      this.fault = this.errorAt(unfinished, decodingProblem(this.encoding ?? 'utf-8'));
    this.unfinishedLine = lines[unfinished]!;
    const isWhole = isLast && !this.fault && this.unfinishedLine !== '';
    if (!isWhole) lines.length = faultAt ?? unfinished;
    this.linesGiven += lines.length;
    for (let index = 0; index < lines.length; index++) lines[index] = detached(lines[index]!);
    return lines;
  }

  private cut(chunk: string): string[] {
    if (chunk === '') return [this.unfinishedLine];
    // A line is given at its CR without waiting to see whether an LF follows.
    const skips = (this.endedInCr && chunk[0] === '\n') || (this.isAtStart && chunk[0] === '\ufeff');
    const text = skips ? chunk.slice(1) : chunk;
    this.endedInCr = chunk.endsWith('\r');
    this.isAtStart = false;
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    lines[0] = this.unfinishedLine + lines[0];
    return lines;
  }

  /**
   * UTF-16 without a mark can be valid UTF-8. It gives itself away by a NUL in the first line or beside a line
   * end. Other NULs are ordinary text.
   */
  private findUtf16(lines: readonly string[], text: string, isLast: boolean): number | undefined {
    this.hasNul ||= !this.encoding && !!this.decode && text.includes('\0');
    // Looking into a long unfinished line at every chunk would take quadratic time.
    if (!this.hasNul || (lines.length === 1 && this.linesGiven > 0 && !isLast)) return;
    const found = lines.findIndex((line, index) => {
      if (this.linesGiven + index === 0) return line.includes('\0');
      return line.startsWith('\0') || (index < lines.length - 1 && line.endsWith('\0'));
    });
    if (found < 0) return;
    // In UTF-16LE the NUL of a line end falls into the next line, so a first line before it is suspect too.
    const faultAt = this.linesGiven + found === 1 ? 0 : found;
    const advice = "set the encoding option to 'utf-16le' or 'utf-16be', or to 'utf-8' if the NUL is meant";
    this.fault = this.errorAt(faultAt, `has a NUL, as UTF-16 without a byte-order mark does; ${advice}`);
    return faultAt;
  }

  private findLongLine(lines: readonly string[]): number | undefined {
    const { maxLineLength } = this.reading;
    for (let index = 0; index < lines.length; index++) {
      if (lines[index]!.length <= maxLineLength) continue;
      this.fault = this.errorAt(index, `is longer than maxLineLength (${maxLineLength} characters)`, RangeError);
      return index;
    }
  }

  private errorAt(index: number, problem: string, Fault = TypeError): Error {
    return new Fault(`${this.reading.subject}, line ${this.linesGiven + index + 1}, ${problem}`);
  }
}
