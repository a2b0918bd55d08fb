/// <reference lib="es2024.string" />
import { TextDecoder } from 'node:util';
import { amount, refuse } from '../../engine/checks.js';
import { flag, optionsOf } from '../../engine/options.js';
import { UNKNOWN_TO_NODE } from '../decoding/single-byte.js';

export interface LinesOptions {
  /** A WHATWG label such as `'windows-1252'` or `'utf-16le'`. UTF-8 by default. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** If false, invalid bytes become U+FFFD, and the NULs that a crash leaves are read. By default both are errors. */
  readonly fatal?: boolean | undefined;
  /** The only text that ends a line, such as `'\0'`. By default LF, CRLF and CR each do. */
  readonly lineEnd?: string | undefined;
  /** The longest line allowed, in UTF-16 code units. 64 Mi by default. */
  readonly maxLineLength?: number | undefined;
}

/** What a reader of JSON Lines throws, or passes to `onInvalid`. */
export interface JsonLineError extends SyntaxError {
  /** Counted from 1, blank lines included. */
  readonly line: number;
  /** The line as it was read, or all the lines of an RFC 7464 record, without the last line end. */
  readonly text: string;
}

export interface JsonLinesOptions extends LinesOptions {
  /** Takes the place of `JSON.parse`. A line for which it throws is invalid. */
  readonly parse?: ((line: string) => unknown) | undefined;
  /** Called for each line that is not valid JSON, which is then skipped. */
  readonly onInvalid?: ((error: JsonLineError) => unknown) | undefined;
}

export interface Reading {
  /** The operation and its source, as errors name them. */
  readonly subject: string;
  /** The standard name of the encoding that the user asked for, if any. */
  readonly encoding: string | undefined;
  readonly isFatal: boolean;
  /** True if a later stage reports a damaged line and skips it, so that damage to one line need not end the reading. */
  readonly reportsBadLines: boolean;
  readonly lineEnd: string | undefined;
  /** True if the lines of an RFC 7464 record are to be given as one `JsonRecord`. */
  readonly findsRecords?: boolean;
  readonly maxLineLength: number;
  /** The source, if it may be a Node stream: one that was given an encoding decodes its bytes by itself. */
  readonly stream?: { readonly readableEncoding?: string | null };
}

function standardName(name: string, label: unknown): string {
  const wanted = 'an encoding such as "utf-8" or "windows-1252"';
  if (typeof label !== 'string') refuse(name, wanted, label);
  const spelling = label.trim().toLowerCase();
  if (UNKNOWN_TO_NODE.includes(spelling)) return spelling;
  try {
    // Node's own spelling, which the standard lacks.
    return new TextDecoder(label === 'utf16le' ? 'utf-16le' : label).encoding;
  } catch {
    return refuse(name, wanted, label, RangeError);
  }
}

function lineEndOf(name: string, lineEnd: unknown): string | undefined {
  if (lineEnd === undefined) return;
  if (typeof lineEnd === 'string' && lineEnd !== '' && lineEnd.isWellFormed()) return lineEnd;
  return refuse(`${name} (lineEnd)`, 'a well-formed string that is not empty', lineEnd);
}

export function readingOf(
  name: string,
  source: string,
  options: LinesOptions,
  otherKeys: readonly string[] = [],
): Reading {
  const known = ['encoding', 'maxLineLength', 'fatal', 'lineEnd', ...otherKeys];
  const { encoding, fatal, lineEnd, onInvalid, maxLineLength = 64 * 2 ** 20 } = optionsOf(name, options, known);
  return {
    subject: `${name}: ${source}`,
    encoding: encoding === undefined ? undefined : standardName(name, encoding),
    isFatal: flag(name, 'fatal', fatal) ?? true,
    reportsBadLines: onInvalid !== undefined,
    lineEnd: lineEndOf(name, lineEnd),
    maxLineLength: amount(`${name} (maxLineLength)`, maxLineLength as number, 1),
  };
}
