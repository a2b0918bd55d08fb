import { describe, ignore, isThenable, notPromise, type Callback } from '../../engine/checks.js';
import { errorOf } from '../../engine/errors.js';
import { END } from '../../engine/model/cursor.js';
import { Scope } from '../../engine/model/scope.js';
import type { JsonRecord } from './json-records.js';
import type { JsonLineError } from './options.js';

export interface JsonReading {
  /** The operation, as errors name it. */
  readonly name: string;
  /** The operation and its source. */
  readonly subject: string;
  readonly isFatal: boolean;
  readonly parse: Callback | undefined;
  readonly onInvalid: Callback | undefined;
}

/** The first line of an indented document opens a bracket, and ends where more has to follow. */
const OPENING_LINE = /^\s*[[{](.*[[{,])?\s*$/;

/** A line after which an indented document has an element of an array. */
const BEFORE_ELEMENT = /[[,]$/;

/** The only elements that an indented document keeps on one line: all but objects and arrays with something in them. */
const INDENTED_ELEMENT = /^[ \t]+([^\s[{]|\[]|{})/;

const SKIP_ADVICE = 'to skip such lines, pass onInvalid';

/** Python writes these where JSON has no number. */
const NON_FINITE_VALUE = /[:,[]\s*(NaN|-?Infinity)\s*[,\]}]/;

/** The byte-order mark of a file that was joined to another, and the separator that starts a record of RFC 7464. */
const RECORD_MARKS = '\ufeff\x1e';

/** True of nearly every line: it starts with visible ASCII, and no crash has left NULs at its end. */
function isBare(line: string): boolean {
  const first = line.charCodeAt(0);
  return first > 0x20 && first < 0x7f && line.charCodeAt(line.length - 1) !== 0;
}

/** A line without the marks before its value. With `dropsNuls`, also without the NULs around it. */
function unwrapped(line: string, dropsNuls: boolean): string {
  const marks = dropsNuls ? `${RECORD_MARKS}\0` : RECORD_MARKS;
  let start = 0;
  let end = line.length;
  while (start < end && marks.includes(line[start]!)) start++;
  while (dropsNuls && start < end && line[end - 1] === '\0') end--;
  return line.slice(start, end);
}

function isValueAndComma(text: string): boolean {
  const trimmed = text.trimEnd();
  if (!trimmed.endsWith(',')) return false;
  try {
    JSON.parse(trimmed.slice(0, -1));
    return true;
  } catch {
    return false;
  }
}

/** A user's `parse` may throw anything. */
function messageOf(cause: unknown): string {
  const { message } = Object(cause) as Partial<Error>;
  return typeof message === 'string' ? message : describe(cause);
}

/** Parses the lines of one traversal. */
export class JsonParser {
  private lineCount = 0;
  private hasContent = false;
  /** The number of a line that follows an invalid one, and may belong to the same document. */
  private continuingLine = 0;

  /** `scope` decides what happens to a promise from `onInvalid`: an async one awaits it, and any other refuses it. */
  constructor(
    private readonly reading: JsonReading,
    private readonly scope = new Scope(),
  ) {}

  /** The value of the next line or record, or `END` for one that is skipped. */
  parse(line: string | JsonRecord): unknown {
    if (typeof line !== 'string') return this.parseRecord(line);
    this.lineCount++;
    if (line === '') return END;
    if (isBare(line)) return this.parsed(line, line);
    if (this.isFragment(line)) return this.rejectPart(line, 'it is part of an indented document');
    return this.parseWrapped(line);
  }

  private parseRecord({ text, firstLine, lastLine, lacksLineEnd }: JsonRecord): unknown {
    this.lineCount = firstLine;
    // A record is read whole, so it gets no advice on indented documents.
    this.hasContent = true;
    // Only a number is still valid JSON when it has been cut.
    const isCutNumber = lacksLineEnd && /\d$/.test(text);
    const value = isCutNumber ? this.rejectPart(text, 'the record is cut short') : this.parseWrapped(text);
    this.lineCount = lastLine;
    return value;
  }

  /** The last element of an indented array is valid JSON by itself. A user's `parse` may be meant to read elements. */
  private isFragment(line: string): boolean {
    return this.lineCount === this.continuingLine && !this.reading.parse && INDENTED_ELEMENT.test(line);
  }

  private parseWrapped(text: string): unknown {
    const json = unwrapped(text, !this.reading.isFatal);
    return json.trim() === '' ? END : this.parsed(json, text);
  }

  private parsed(json: string, line: string): unknown {
    const { name, parse } = this.reading;
    let value: unknown;
    try {
      value = parse === undefined ? JSON.parse(json) : parse(json);
    } catch (cause) {
      this.reject(line, this.adviceOn(json), cause);
      value = END;
    }
    this.hasContent = true;
    return parse === undefined || !isThenable(value) ? value : notPromise(value, `${name} (parse)`);
  }

  private adviceOn(json: string): string {
    if (isValueAndComma(json)) {
      return "it has a trailing comma, so pass { parse: (line) => JSON.parse(line.replace(/,\\s*$/, '')) }, or pass onInvalid to skip it";
    }
    if (NON_FINITE_VALUE.test(json)) {
      return 'JSON has no NaN or Infinity, so pass a parse that reads them, such as that of JSON5, or pass onInvalid to skip it';
    }
    return !this.hasContent && OPENING_LINE.test(json)
      ? 'the file looks like one indented JSON document, or several; put each on one line with `jq -c .`, or if there is only one, read it whole with JSON.parse'
      : SKIP_ADVICE;
  }

  /** Rejects what might parse, but is only a part of what was written. */
  private rejectPart(text: string, problem: string): typeof END {
    this.reject(text, SKIP_ADVICE, errorOf(SyntaxError, problem));
    return END;
  }

  private reject(text: string, advice: string, cause: unknown): void {
    const { subject, onInvalid } = this.reading;
    const line = this.lineCount;
    const message = `${subject}, line ${line}, is not valid JSON (${messageOf(cause)}); ${advice}`;
    const error: JsonLineError = Object.assign(errorOf(SyntaxError, message, { cause }), { line, text });
    if (!onInvalid) throw error;
    if (BEFORE_ELEMENT.test(text.trimEnd())) this.continuingLine = line + 1;
    const result = onInvalid(error);
    if (isThenable(result)) this.scope.wait(result, ignore, 'jsonLines (onInvalid)');
  }
}
