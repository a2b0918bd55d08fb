import { asyncSeq, type AsyncSeq } from '../async/async-seq.js';
import { defer } from '../async/defer.js';
import { LazyAsyncIterable } from '../async/iterator.js';
import { asyncViewOf } from '../async/source.js';
import type { AsyncSource } from '../async/types.js';
import { integer, refuse } from '../engine/checks.js';
import { END, isEnd, type Cursor } from '../engine/cursor.js';
import { define } from '../engine/kind.js';
import type { Scope } from '../engine/scope.js';
import { iterableView } from '../engine/source.js';
import { View } from '../engine/view.js';
import { seq, type Seq } from '../seq.js';
import { deferred } from '../sources/defer.js';
import { asyncFileChunks } from './async-files.js';
import { descriptorChunks, fileChunks, guessLineCount } from './files.js';
import { LineSplitter } from './line-splitter.js';
import { readingOf, type LinesOptions, type Reading } from './options.js';
import { isPath, type Path } from './system.js';

function open({ input, arg: reading }: View<Reading>, scope: Scope): Cursor {
  const nextChunk = input.open(scope);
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

const holds = 'one chunk and one line';
const LINES = define<Reading>({ holds, open });
/** Knowing its size, a pipeline over a large file is compiled at its first run, which is often its only one. */
const FILE_LINES = define<Reading & { readonly path: Path }>({
  holds,
  open,
  size: ({ arg }) => guessLineCount(arg.path),
});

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
  if (isPath(source)) {
    const chunks = deferred('file', () => fileChunks(source));
    const reading = { ...readingOf('lines', String(source), options), path: source };
    return seq(new View(FILE_LINES, 'lines', chunks, undefined, reading));
  }
  if (typeof source !== 'number') refuse('lines', 'a path or a file descriptor (for streams, see asyncLines)', source);
  const label = source === 0 ? 'standard input' : `descriptor ${source}`;
  const chunks = iterableView(label, descriptorChunks(integer('lines', source, 0), label));
  return seq(new View(LINES, 'lines', chunks, undefined, readingOf('lines', label, options)));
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
  const chunks = asyncViewOf(isPath(source) ? defer(() => asyncFileChunks(source)) : source, 'asyncLines');
  // A file's read stream knows its path.
  const path: unknown = isPath(source) ? source : Reflect.get(source, 'path');
  const reading = {
    ...readingOf('asyncLines', isPath(path) ? String(path) : 'the stream', options),
    stream: source as object,
  };
  return asyncSeq(new LazyAsyncIterable(new View(LINES, 'asyncLines', chunks, undefined, reading)));
}
