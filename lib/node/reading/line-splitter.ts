import { Buffer } from 'node:buffer';
import { decoderFor, decodingProblem, type Decoded, type Decoder } from '../decoding/decoders.js';
import { cutterFor, type LineCutter } from './line-cutters.js';
import type { Reading } from './options.js';
import { signatureOf } from './signatures.js';

const NO_BYTES = Buffer.alloc(0);

interface Fault {
  /** How many of a chunk's lines can be given before the error. */
  readonly soundLines: number;
  readonly error: Error;
}

/**
 * Decodes chunks and splits them into lines. At bad input it gives the lines before it, and leaves the error in
 * `fault`.
 */
export class LineSplitter {
  fault: Error | undefined;
  /** True if the bytes come from gzip data, where damage can show as bad text long before the checksum fails. */
  isUnpacked = false;
  private decode: Decoder | undefined;
  /**
   * Set by the user or by a byte-order mark. Otherwise UTF-8 is assumed, and the text is checked for signs of UTF-16.
   */
  private encoding: string | undefined;
  private readonly cut: LineCutter;
  private firstBytes = NO_BYTES;
  private unfinishedLine = '';
  private linesGiven = 0;
  private isAtStart = true;
  private hasNul = false;

  constructor(private readonly reading: Reading) {
    this.encoding = reading.encoding;
    this.cut = cutterFor(reading.lineEnd);
  }

  pushBytes(bytes: Buffer, isLast = false): string[] {
    const { text, failed } = this.decoded(bytes, isLast);
    return this.split(text, failed ? this.undecodable() : undefined, isLast);
  }

  pushText(text: string): string[] {
    // Bytes that came before the text must end with a whole character.
    const before = this.firstBytes.length > 0 ? this.decoded(NO_BYTES, true) : { text: '' };
    return before.failed ? this.split(before.text, this.undecodable()) : this.split(before.text + text);
  }

  end(): string[] {
    return this.pushBytes(NO_BYTES, true);
  }

  /** Ends the input with an error. */
  fail(problem: string): string[] {
    return this.split('', problem);
  }

  private undecodable(): string {
    const doubt = this.isUnpacked ? ' (unless the gzip data is damaged)' : '';
    return decodingProblem(this.encoding ?? 'utf-8') + doubt;
  }

  private decoded(bytes: Buffer, isLast: boolean): Decoded {
    if (this.decode) return this.decode(bytes, isLast);
    const start = (this.firstBytes = Buffer.concat([this.firstBytes, bytes]));
    const signature = signatureOf(start, isLast);
    if (!signature) return { text: '' };
    if (signature.problem) throw this.errorAt(0, signature.problem);
    this.encoding = signature.encoding ?? this.encoding;
    this.decode = decoderFor(this.encoding ?? 'utf-8', this.reading.isFatal);
    this.isAtStart = false;
    return this.decode(start.subarray(signature.bytes.length), isLast);
  }

  /** `problem` says what is wrong with the input just after `text`, if anything is. */
  private split(text: string, problem?: string, isLast = false): string[] {
    const mayBeLong = this.unfinishedLine.length + text.length > this.reading.maxLineLength;
    const lines = this.linesEndingIn(text, isLast);
    // Until the faults are found, the unfinished line stands last, where it is checked with the others.
    const unfinished = lines.length - 1;
    const faults = [
      this.findUtf16(lines, text, isLast),
      mayBeLong ? this.findLongLine(lines) : undefined,
      problem ? { soundLines: unfinished, error: this.errorAt(unfinished, problem) } : undefined,
    ];
    const [first] = faults.filter((fault) => fault !== undefined).sort((a, b) => a.soundLines - b.soundLines);
    this.fault = first?.error;
    this.unfinishedLine = lines[unfinished]!;
    const isWhole = isLast && !first && this.unfinishedLine !== '';
    if (!isWhole) lines.length = first?.soundLines ?? unfinished;
    this.linesGiven += lines.length;
    return lines;
  }

  private linesEndingIn(text: string, isLast: boolean): string[] {
    const startsWithMark = this.isAtStart && text.startsWith('\ufeff');
    this.isAtStart &&= text === '';
    const lines = this.cut(startsWithMark ? text.slice(1) : text, isLast);
    lines[0] = this.unfinishedLine + lines[0];
    return lines;
  }

  /**
   * UTF-16 without a mark can be valid UTF-8. It gives itself away by a NUL in the first line or beside a line
   * end. Other NULs are ordinary text.
   */
  private findUtf16(lines: readonly string[], text: string, isLast: boolean): Fault | undefined {
    if (this.reading.lineEnd?.includes('\0')) return;
    this.hasNul ||= !this.encoding && !!this.decode && text.includes('\0');
    // Looking into a long unfinished line at every chunk would take quadratic time.
    if (!this.hasNul || (lines.length === 1 && this.linesGiven > 0 && !isLast)) return;
    const found = lines.findIndex((line, index) => {
      if (this.linesGiven + index === 0) return line.includes('\0');
      return line.startsWith('\0') || (index < lines.length - 1 && line.endsWith('\0'));
    });
    if (found < 0) return;
    // In UTF-16LE the NUL after a line feed starts the next line. So a first line with an even number of bytes may be
    // UTF-16 too.
    const mayStartEarlier =
      this.linesGiven === 0 && found === 1 && lines[1]!.startsWith('\0') && Buffer.byteLength(lines[0]!) % 2 === 0;
    const advice = "set the encoding option to 'utf-16le' or 'utf-16be', or to 'utf-8' if the NUL is meant; if NULs end the lines, pass { lineEnd: '\\0' }";
    const error = this.errorAt(found, `has a NUL, as UTF-16 without a byte-order mark does; ${advice}`);
    return { soundLines: mayStartEarlier ? 0 : found, error };
  }

  private findLongLine(lines: readonly string[]): Fault | undefined {
    const { maxLineLength } = this.reading;
    for (let index = 0; index < lines.length; index++) {
      if (lines[index]!.length <= maxLineLength) continue;
      const error = this.errorAt(index, `is longer than maxLineLength (${maxLineLength} characters)`, RangeError);
      return { soundLines: index, error };
    }
  }

  private errorAt(index: number, problem: string, Kind = TypeError): Error {
    return new Kind(`${this.reading.subject}, line ${this.linesGiven + index + 1}, ${problem}`);
  }
}
