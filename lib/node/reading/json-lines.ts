import { asyncSeq, type AsyncSeq } from '../../async/async-seq.js';
import { asyncStage } from '../../async/define/define.js';
import type { AsyncSource } from '../../async/types.js';
import { optionalCallback } from '../../engine/checks.js';
import { stage } from '../../engine/define/define.js';
import { VALUE } from '../../engine/define/params.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import { isEnd } from '../../engine/model/cursor.js';
import type { ItemStage } from '../../engine/model/implementation.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { seq, type Seq } from '../../seq.js';
import { JsonParser, type JsonReading } from './json-parser.js';
import type { JsonRecord } from './json-records.js';
import { readingOf, type JsonLinesOptions, type Reading } from './options.js';
import { asyncLinesOf, linesOf } from './splitting.js';

const READING = VALUE as Parameter<JsonReading>;

const PARSING: ItemStage<[JsonReading]> = {
  relay({ pass, feed }, reading) {
    const parser = new JsonParser(reading, feed.scope);
    let count = 0;
    return (line) => {
      const value = parser.parse(line as string | JsonRecord);
      if (!isEnd(value)) pass(value, count++);
      // An async `onInvalid` is awaited before the next line is read.
      else if (feed.scope.waiting) feed.pause();
    };
  },

  emitItem({ item, state, local, use, emitRest }, reading) {
    const parser = state('parser', `new ${use(JsonParser)}(${reading})`);
    const value = local('parsed');
    return `const ${value} = ${parser}.parse(${item}); if (!${use(isEnd)}(${value})) { ${emitRest(value)} }`;
  },
};

const parseLines = stage({ name: 'jsonLines', params: [READING], ...PARSING });
const parseAsyncLines = asyncStage({ name: 'asyncJsonLines', params: [READING], ...PARSING });

function lineReadingOf(name: string, label: string, options: JsonLinesOptions): Reading {
  const reading = readingOf(name, label, options, ['parse', 'onInvalid']);
  // Any other line end cuts the text into records by itself.
  return { ...reading, findsRecords: /^[\r\n]+$/.test(reading.lineEnd ?? '\n') };
}

function jsonReadingOf(name: string, { subject, isFatal }: Reading, options: JsonLinesOptions): JsonReading {
  const parse = optionalCallback(`${name} (parse)`, options.parse);
  const onInvalid = optionalCallback(`${name} (onInvalid)`, options.onInvalid);
  return { name, subject, isFatal, parse, onInvalid };
}

/**
 * The value of each line of a JSON Lines file. Blank lines are skipped. It has the sources and options of `lines`. `T`
 * is what `parse` returns, or else is not checked. A JSON array on one line is one item: `flat()` gives its elements.
 *
 * @throws SyntaxError at a bad line, with its number in `line` and its `text`, unless `onInvalid` is given.
 * @example
 * const problems: number[] = [];
 * jsonLines('LICENSE', { onInvalid: (error) => problems.push(error.line) }).toArray(); // => []
 * problems[0]; // => 1
 * @memory one chunk and one line
 */
export function jsonLines<T>(
  pathOrDescriptor: string | URL | number,
  options: JsonLinesOptions & { readonly parse: (line: string) => T },
): Seq<T>;
export function jsonLines<T = unknown>(pathOrDescriptor: string | URL | number, options?: JsonLinesOptions): Seq<T>;
export function jsonLines<T = unknown>(
  pathOrDescriptor: string | URL | number,
  options: JsonLinesOptions = {},
  surplus?: unknown,
): Seq<T> {
  refuseSurplus('jsonLines', surplus);
  const name = 'jsonLines';
  const [items, reading] = linesOf(name, pathOrDescriptor, (label) => lineReadingOf(name, label, options));
  return seq(parseLines(jsonReadingOf(name, reading, options))(items));
}

/**
 * As `jsonLines`, with the sources of `asyncLines`. A promise from `onInvalid` is awaited.
 *
 * @example
 * await asyncJsonLines(new Blob(['{"id":1}\n\n[2]\n']).stream()).toArray(); // => [{ id: 1 }, [2]]
 * @memory as `asyncLines`
 */
export function asyncJsonLines<T>(
  pathOrStream: string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>,
  options: JsonLinesOptions & { readonly parse: (line: string) => T },
): AsyncSeq<T>;
export function asyncJsonLines<T = unknown>(
  pathOrStream: string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>,
  options?: JsonLinesOptions,
): AsyncSeq<T>;
export function asyncJsonLines<T = unknown>(
  pathOrStream: string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>,
  options: JsonLinesOptions = {},
  surplus?: unknown,
): AsyncSeq<T> {
  refuseSurplus('asyncJsonLines', surplus);
  const name = 'asyncJsonLines';
  const [items, reading] = asyncLinesOf(name, pathOrStream, (label) => lineReadingOf(name, label, options));
  return asyncSeq<T>(parseAsyncLines(jsonReadingOf(name, reading, options))(items));
}
