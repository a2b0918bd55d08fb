import { Buffer } from 'node:buffer';
import { errorOf } from '../../engine/errors.js';
import { decoderFor, decodingProblem, type Decoded, type Decoder } from '../decoding/decoders.js';
import { cutterFor, type LineCutter } from './line-cutters.js';
import { NulCheck } from './nul-check.js';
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
  fault: Error | undefined = undefined;
  /** True if the bytes come from gzip data, where damage can show as bad text long before the checksum fails. */
  isUnpacked = false;
  private decode: Decoder | undefined = undefined;
  /** Set by the user or by a byte-order mark. Otherwise UTF-8 is assumed, and `nulCheck` tests that guess. */
  private encoding: string | undefined;
  private nulCheck: NulCheck | undefined = undefined;
  private readonly cut: LineCutter;
  private firstBytes = NO_BYTES;
  private unfinishedLine = '';
  private unfinishedLineLostNuls = false;
  private linesGiven = 0;
  private isAtStart = true;

  constructor(private readonly reading: Reading) {
    this.encoding = reading.encoding;
    this.cut = cutterFor(reading.lineEnd);
  }

  pushBytes(bytes: Buffer): string[] {
    const { text, failed } = this.decoded(bytes, false);
    return this.split(text, failed ? this.undecodable() : undefined);
  }

  pushText(text: string): string[] {
    // Bytes that came before the text must end with a whole character.
    const before = this.firstBytes.length > 0 ? this.decoded(NO_BYTES, true) : { text: '' };
    if (before.failed) return this.split(before.text, this.undecodable());
    const startsWithMark = this.isAtStart && text.startsWith('\ufeff');
    this.isAtStart = false;
    return this.split(before.text + (startsWithMark ? text.slice(1) : text));
  }

  end(): string[] {
    const { text, failed } = this.decoded(NO_BYTES, true);
    if (!failed) return this.split(text, undefined, true);
    if (this.reading.reportsBadLines) return this.split(`${text}\ufffd`, undefined, true);
    return this.split(text, `${this.undecodable()}. It ends within a character, so it may just be cut short`);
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
    this.firstBytes = Buffer.concat([this.firstBytes, bytes]);
    const signature = signatureOf(this.firstBytes, isLast);
    if (!signature) return { text: '' };
    if (signature.problem) throw this.errorAt(0, signature.problem);

    const { isFatal, reportsBadLines, lineEnd } = this.reading;
    this.encoding = signature.encoding ?? this.encoding;
    this.decode = decoderFor(this.encoding ?? 'utf-8', isFatal);
    if (!this.encoding && !lineEnd?.includes('\0')) this.nulCheck = new NulCheck(!isFatal || reportsBadLines);
    this.isAtStart = false;
    return this.decode(this.firstBytes.subarray(signature.bytes.length), isLast);
  }

  /** `problem` says what is wrong with the input just after `text`, if anything is. */
  private split(text: string, problem?: string, isLast = false): string[] {
    // Until the faults are found, the unfinished line stands last, where it is checked with the others.
    const lines = this.linesEndingIn(text, isLast);
    const unfinished = lines.length - 1;
    const { maxLineLength, isFatal } = this.reading;
    const mayBeLong = lines[0]!.length > maxLineLength || text.length > maxLineLength;
    const faults = [this.findNul(text, lines, isLast || problem !== undefined)];
    if (mayBeLong && !isFatal) this.dropNulsOfLongLines(lines);
    if (mayBeLong) faults.push(this.findLongLine(lines));
    if (problem) faults.push({ soundLines: unfinished, error: this.errorAt(unfinished, problem) });

    const [first] = faults.filter((fault) => fault !== undefined).sort((a, b) => a.soundLines - b.soundLines);
    this.fault = first?.error;
    this.unfinishedLine = lines[unfinished]!;
    const isWhole = isLast && !first && this.unfinishedLine !== '';
    if (!isWhole) lines.length = first?.soundLines ?? unfinished;
    this.linesGiven += lines.length;
    return lines;
  }

  /** The lines that end in `text`, and then the one that is still unfinished. */
  private linesEndingIn(text: string, isLast: boolean): string[] {
    const lines = this.cut(text, isLast);
    lines[0] = this.unfinishedLine + (this.unfinishedLineLostNuls ? withoutNuls(lines[0]!) : lines[0]);
    if (lines.length > 1) this.unfinishedLineLostNuls = false;
    return lines;
  }

  private findNul(text: string, lines: readonly string[], isLast: boolean): Fault | undefined {
    const found = this.nulCheck?.find(text, lines, this.linesGiven, isLast);
    return found && { soundLines: found.soundLines, error: this.errorAt(found.index, found.problem) };
  }

  /** logrotate's copytruncate leaves as many NULs as the log had bytes, which may be more than a line can hold. */
  private dropNulsOfLongLines(lines: string[]): void {
    for (const [index, line] of lines.entries()) {
      if (line.length <= this.reading.maxLineLength) continue;
      lines[index] = withoutNuls(line);
      if (index === lines.length - 1) this.unfinishedLineLostNuls = true;
    }
  }

  private findLongLine(lines: readonly string[]): Fault | undefined {
    const { maxLineLength } = this.reading;
    const index = lines.findIndex((line) => line.length > maxLineLength);
    if (index < 0) return;
    const error = this.errorAt(index, `is longer than maxLineLength (${maxLineLength} characters)`, RangeError);
    return { soundLines: index, error };
  }

  private errorAt(index: number, problem: string, Kind = TypeError): Error {
    return errorOf(Kind, `${this.reading.subject}, line ${this.linesGiven + index + 1}, ${problem}`);
  }
}

function withoutNuls(text: string): string {
  return text.replace(/\0+/g, '');
}
