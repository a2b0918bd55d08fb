import { asyncSeq, type AsyncSeq } from '../../async/async-seq.js';
import { asyncStage } from '../../async/define/define.js';
import { asyncViewOf } from '../../async/reading/source.js';
import { defer } from '../../async/sources/defer.js';
import type { AsyncSource } from '../../async/types.js';
import { integer, refuse } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { VALUE } from '../../engine/define/params.js';
import { inTurn, nested, once } from '../../engine/loops/flow.js';
import type { LoopCode, Next, Writer } from '../../engine/model/code.js';
import { END, isEnd, type Cursor } from '../../engine/model/cursor.js';
import type { Opening, Parameter } from '../../engine/model/definition.js';
import * as sync from '../../operations.js';
import { seq, type Seq } from '../../seq.js';
import { pathOf, type Path } from '../system.js';
import { brokenPipe } from '../writing/endings.js';
import { asyncFileChunks } from './async-files.js';
import { descriptorChunks, fileChunks, guessLineCount } from './files.js';
import { LineSplitter } from './line-splitter.js';
import { readingOf, type LinesOptions, type Reading } from './options.js';

function cursor({ input, scope }: Opening, reading: Reading): Cursor {
  const nextChunk = open(input, scope);
  const splitter = new LineSplitter(reading);
  let batch: string[] = [];
  let position = 0;
  let ended = false;
  return () => {
    while (position === batch.length) {
      if (splitter.fault) throw splitter.fault;
      const chunk = nextChunk();
      if (ended || scope.waiting) return END;
      ended = isEnd(chunk);
      batch = ended ? splitter.end() : splitter.push(chunk);
      position = 0;
    }
    return batch[position++];
  };
}

function emitLoop(writer: Writer, reading: string): LoopCode {
  const { read, state, use } = writer;
  const [chunks, splitter] = [read(), state('splitter', `new ${use(LineSplitter)}(${reading})`)];
  const [batch, position] = [state('batch'), state('position')];
  const batches = inTurn(
    writer,
    (next) => chunks((chunk) => next(`${splitter}.push(${chunk})`)),
    (next) => once(writer, next(`${splitter}.end()`)),
  );
  const begin = (lines: string) => `${batch} = ${lines}; ${position} = 0;`;
  const each = (next: Next) => `while (${position} < ${batch}.length) { ${next(`${batch}[${position}++]`)} }
    if (${splitter}.fault) { throw ${splitter}.fault; }`;
  return (next) => nested(writer, batches, begin, () => each(next));
}

type FileReading = Reading & { readonly path?: Path };

/** Knowing its size, a pipeline over a large file is compiled at its first run, which is often its only one. */
function size({ path }: FileReading): number {
  return path === undefined ? NaN : guessLineCount(path);
}

const SPLITTING = {
  params: [VALUE as Parameter<FileReading>],
  memory: 'one chunk and one line',
  size,
  cursor,
  emitLoop,
} as const;
const splitLines = stage({ name: 'lines', ...SPLITTING });
const splitAsyncLines = asyncStage({ name: 'asyncLines', ...SPLITTING });

/**
 * The lines of a text file, read on demand. A path is opened anew for each traversal. A descriptor, such as 0
 * for standard input, is read once and left open.
 *
 * @example
 * lines('LICENSE').first(); // => 'MIT License'
 * @memory one chunk and one line
 */
export function lines(pathOrDescriptor: string | URL | number, options: LinesOptions = {}): Seq<string> {
  const source = pathOrDescriptor;
  const path = pathOf(source);
  if (path !== undefined) {
    const chunks = sync.defer(() => fileChunks(path));
    const reading = { ...readingOf('lines', String(path), options), path };
    return seq(splitLines(reading)(chunks));
  }
  if (typeof source !== 'number') refuse('lines', 'a path or a file descriptor (for streams, see asyncLines)', source);
  const label = source === 0 ? 'standard input' : `descriptor ${source}`;
  const chunks = descriptorChunks(integer('lines', source, 0), label);
  return seq(splitLines(readingOf('lines', label, options))(chunks));
}

/**
 * The lines of a text file or a byte stream, each delivered as soon as it is complete.
 *
 * @example
 * await asyncLines(new Blob(['a\r\nb\n']).stream()).toArray(); // => ['a', 'b']
 * @memory one chunk and one line; for a large file, also two blocks of 1 MiB
 */
export function asyncLines(
  pathOrStream: string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>,
  options: LinesOptions = {},
): AsyncSeq<string> {
  const source = pathOrStream;
  if (typeof source === 'number') refuse('asyncLines', 'a path or a stream, such as process.stdin', source);
  const path = pathOf(source);
  const chunks = asyncViewOf(
    path === undefined ? source : defer(() => asyncFileChunks(path)),
    'asyncLines',
    brokenPipe,
  );
  // A file's read stream knows its path.
  const label = path ?? pathOf(Reflect.get(source as object, 'path')) ?? 'the stream';
  const reading = {
    ...readingOf('asyncLines', String(label), options),
    stream: source as object,
  };
  return asyncSeq<string>(splitAsyncLines(reading)(chunks));
}
