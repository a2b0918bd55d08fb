// RFC 7464 starts each record with a separator. Such a record may take several lines, as `jq --seq` writes it, and one
// that was cut short shares its line with the next.
import { errorOf } from '../../engine/errors.js';
import type { Reading } from './options.js';

export interface JsonRecord {
  /** Its lines, joined by LF. */
  text: string;
  readonly firstLine: number;
  lastLine: number;
  /** How many brackets are still open. */
  depth: number;
  /** True if the next record starts on the same line. */
  lacksLineEnd: boolean;
}

/** Lines, and records in the place of the lines that they take. */
export type Batch = readonly (string | JsonRecord)[];

/* eslint-disable no-control-regex -- the separator is a control character */
/** A joined file may put its byte-order mark before the separator, and a crash its NULs. */
const RECORD_START = /^[\ufeff\0]*\x1e/;
const BEFORE_SEPARATOR = /(?=\x1e)/;
const CONTENT = /[^\s\0\x1e]/;
/* eslint-enable no-control-regex */

/** How many more brackets a line opens than it closes, outside its strings. */
function depthChangeIn(line: string): number {
  let change = 0;
  let isInString = false;
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    if (character === '\\') at++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '{' || character === '[') change++;
    else if (character === '}' || character === ']') change--;
  }
  return change;
}

/** Finds the records among the lines of one traversal. Other lines pass through. */
export class RecordFinder {
  private lineCount = 0;
  private open: JsonRecord | undefined = undefined;
  private found: (string | JsonRecord)[] = [];

  constructor(private readonly reading: Reading) {}

  *batchesOf(batches: Iterable<readonly string[]>, isLast: boolean): Generator<Batch, void> {
    for (const lines of batches) {
      for (const line of lines) {
        this.add(line);
        if (this.open && this.open.text.length > this.reading.maxLineLength) yield* this.refuseLong(this.open);
      }
      yield this.takeFound();
    }
    if (!isLast) return;
    this.close();
    yield this.takeFound();
  }

  private add(line: string): void {
    this.lineCount++;
    if (!this.open && !RECORD_START.test(line)) {
      this.found.push(line);
      return;
    }
    const pieces = line.includes('\x1e', 1) ? line.split(BEFORE_SEPARATOR) : [line];
    for (const [index, piece] of pieces.entries()) this.addPiece(piece, index < pieces.length - 1);
  }

  private addPiece(piece: string, lacksLineEnd: boolean): void {
    if (piece.startsWith('\x1e')) this.close();
    const record = this.open ?? { text: '', firstLine: this.lineCount, lastLine: 0, depth: 0, lacksLineEnd };
    record.text += this.open ? `\n${piece}` : piece;
    record.lastLine = this.lineCount;
    record.depth += depthChangeIn(piece);
    record.lacksLineEnd = lacksLineEnd;
    this.open = record;
    // A live stream should not wait for the next separator. But if damage has taken an opening bracket, the count ends
    // too soon, on a line that is still indented.
    if (record.depth <= 0 && CONTENT.test(piece) && !/^[ \t]/.test(piece)) this.close();
  }

  private close(): void {
    if (this.open) this.found.push(this.open);
    this.open = undefined;
  }

  private takeFound(): Batch {
    const { found } = this;
    this.found = [];
    return found;
  }

  /** The error comes after all that was found before the record. */
  private *refuseLong({ firstLine }: JsonRecord): Generator<Batch, never> {
    yield this.takeFound();
    const { subject, maxLineLength } = this.reading;
    const problem = `starts a record that is longer than maxLineLength (${maxLineLength} characters)`;
    throw errorOf(RangeError, `${subject}, line ${firstLine}, ${problem}`);
  }
}
