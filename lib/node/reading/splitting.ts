// The stage that turns chunks into lines, and the sources of those chunks. All four readers start with these.
import { asyncStage } from '../../async/define/define.js';
import { asyncViewOf } from '../../async/reading/source.js';
import { defer } from '../../async/sources/defer.js';
import type { AsyncSource } from '../../async/types.js';
import { ignore, integer, refuse } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { VALUE } from '../../engine/define/params.js';
import { inTurn, nested } from '../../engine/loops/nesting.js';
import type { EmitRest, LoopCode, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import * as sync from '../../operations.js';
import { overdueTurn } from '../event-loop.js';
import { pathOf, type Path } from '../system.js';
import { brokenPipe } from '../writing/endings.js';
import { asyncFileChunks } from './async-files.js';
import { descriptorChunks, fileChunks, guessLineCount } from './files.js';
import type { Batch } from './json-records.js';
import { LineReader } from './line-reader.js';
import type { Reading } from './options.js';

export type SyncInput = string | URL | number;
export type AsyncInput = string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>;

function openLines({ input, scope }: Opening, reading: Reading, isAsync: boolean): Cursor {
  const nextChunk = open(input, scope);
  const reader = new LineReader(reading);
  scope.onClose(() => reader.return());
  let batch: Batch = [];
  let position = 0;
  let hasRead = false;
  let hasEnded = false;

  return () => {
    while (position === batch.length) {
      const turn = isAsync && hasRead ? overdueTurn() : undefined;
      if (turn) {
        scope.wait(turn, ignore, reading.subject);
        return END;
      }
      const nextBatch = reader.nextBatch();
      if (nextBatch) {
        batch = nextBatch;
        position = 0;
        continue;
      }
      const chunk = nextChunk();
      if (hasEnded || scope.waiting) return END;
      hasRead = true;
      hasEnded = isEnd(chunk);
      reader.feed(chunk);
    }
    return batch[position++];
  };
}

function emitLoop(writer: Writer, reading: string): LoopCode {
  const { read, state, use, closeable, onOpen } = writer;
  const hasEnded = state('hasEnded', 'false');
  const end: LoopCode = (emitRest) => `if (!${hasEnded}) { ${hasEnded} = true; ${emitRest(use(END))} }`;
  const chunks = inTurn(writer, read(), end);
  const reader = state('reader', `new ${use(LineReader)}(${reading})`);
  onOpen(`${closeable(reader)} = true;`);
  const batch = state('batch');
  const position = state('position', '0');
  const begin = (chunk: string) => `${reader}.feed(${chunk}); ${batch} = ${reader}.nextBatch();`;
  const lines = (emitRest: EmitRest) => `while (${batch} !== undefined) {
    while (${position} < ${batch}.length) { ${emitRest(`${batch}[${position}++]`)} }
    ${batch} = ${reader}.nextBatch(); ${position} = 0;
  }`;
  return (emitRest) => nested(writer, chunks, begin, () => lines(emitRest));
}

type FileReading = Reading & { readonly path?: Path };

/** A descriptor is most often a script's standard input, which is read once and may well be large. */
function size({ path }: FileReading): number {
  return path === undefined ? Infinity : guessLineCount(path);
}

const SPLITTING = { params: [VALUE as Parameter<FileReading>], memory: 'one chunk and one line' } as const;

const splitLines = stage({
  name: 'lines',
  ...SPLITTING,
  size,
  cursor: (opening, reading) => openLines(opening, reading, false),
  emitLoop,
});

const splitAsyncLines = asyncStage({
  name: 'asyncLines',
  ...SPLITTING,
  size: unknownSize,
  cursor: (opening, reading) => openLines(opening, reading, true),
});

/** Checks a reader's options. `label` is what errors call the input. */
type ReadingOf = (label: string) => Reading;

export function linesOf(name: string, input: SyncInput, readingOf: ReadingOf): [Iterable<string>, Reading] {
  const path = pathOf(input);
  if (path !== undefined) {
    const reading = { ...readingOf(String(path)), path };
    return [splitLines(reading)(sync.defer(() => fileChunks(path))), reading];
  }

  const twin = `async${name[0]!.toUpperCase()}${name.slice(1)}`;
  if (typeof input !== 'number') refuse(name, `a path or a file descriptor (for streams, see ${twin})`, input);
  const label = input === 0 ? 'standard input' : `descriptor ${input}`;
  const chunks = descriptorChunks(integer(name, input, 0), label);
  const reading = readingOf(label);
  return [splitLines(reading)(chunks), reading];
}

export function asyncLinesOf(name: string, input: AsyncInput, readingOf: ReadingOf): [AsyncIterable<string>, Reading] {
  if (typeof input === 'number') refuse(name, 'a path or a stream, such as process.stdin', input);
  const path = pathOf(input);
  const chunks = asyncViewOf(path === undefined ? input : defer(() => asyncFileChunks(path)), name, brokenPipe);
  // A file's read stream knows its path.
  const label = path ?? pathOf(Reflect.get(input as object, 'path')) ?? 'the stream';
  const reading = { ...readingOf(String(label)), stream: input as object };
  return [splitAsyncLines(reading)(chunks), reading];
}
