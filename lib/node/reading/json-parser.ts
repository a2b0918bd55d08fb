import { describe, ignore, isThenable, notPromise, type Callback } from '../../engine/checks.js';
import { errorOf } from '../../engine/errors.js';
import { END } from '../../engine/model/cursor.js';
import { Scope } from '../../engine/model/scope.js';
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

  /** `scope` decides what happens to a promise from `onInvalid`: an async one awaits it, and any other refuses it. */
  constructor(
    private readonly reading: JsonReading,
    private readonly scope = new Scope(),
  ) {}

  /** The value of the next line, or `END` for one that is skipped. */
  parse(line: string): unknown {
    this.lineCount++;
    if (line === '') return END;
    if (isBare(line)) return this.parsed(line, line);
    const json = unwrapped(line, !this.reading.isFatal);
    return json.trim() === '' ? END : this.parsed(json, line);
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
      ? 'the file looks like one indented JSON document, so read it whole with JSON.parse'
      : 'to skip such lines, pass onInvalid';
  }

  private reject(text: string, advice: string, cause: unknown): void {
    const { subject, onInvalid } = this.reading;
    const line = this.lineCount;
    const message = `${subject}, line ${line}, is not valid JSON (${messageOf(cause)}); ${advice}`;
    const error: JsonLineError = Object.assign(errorOf(SyntaxError, message, { cause }), { line, text });
    if (!onInvalid) throw error;
    const result = onInvalid(error);
    if (isThenable(result)) this.scope.wait(result, ignore, 'jsonLines (onInvalid)');
  }
}
