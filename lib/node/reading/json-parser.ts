import { ignore, isThenable, type Callback } from '../../engine/checks.js';
import { END } from '../../engine/model/cursor.js';
import { Scope } from '../../engine/model/scope.js';
import type { JsonLineError } from './options.js';

export interface JsonReading {
  /** The operation and its source, as errors name them. */
  readonly subject: string;
  readonly onInvalid: Callback | undefined;
}

/** The first line of an indented document opens a bracket, and ends where more has to follow. */
const OPENING_LINE = /^\s*[[{](.*[[{,])?\s*$/;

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
    try {
      const value: unknown = JSON.parse(line);
      this.hasContent = true;
      return value;
    } catch (cause) {
      if (line.trim() !== '') this.reject(line, cause as Error);
      return END;
    }
  }

  private reject(text: string, cause: Error): void {
    const { subject, onInvalid } = this.reading;
    const line = this.lineCount;
    const advice =
      !this.hasContent && OPENING_LINE.test(text)
        ? 'the file looks like one indented JSON document, so read it whole with JSON.parse'
        : 'to skip such lines, pass onInvalid';
    this.hasContent = true;

    const message = `${subject}, line ${line}, is not valid JSON (${cause.message}); ${advice}`;
    const error: JsonLineError = Object.assign(new SyntaxError(message, { cause }), { line });
    if (!onInvalid) throw error;
    const result = onInvalid(error);
    if (isThenable(result)) this.scope.wait(result, ignore, 'jsonLines (onInvalid)');
  }
}
