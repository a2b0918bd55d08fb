import { asyncSeq, type AsyncSeq } from '../../async/async-seq.js';
import type { AsyncSource } from '../../async/types.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import { seq, type Seq } from '../../seq.js';
import { readingOf, type LinesOptions } from './options.js';
import { asyncLinesOf, linesOf } from './splitting.js';

/**
 * The lines of a text file, read on demand, and unpacked if it is gzip. A path is opened anew for each traversal. A
 * descriptor, such as 0 for standard input, is read once and left open.
 *
 * @throws TypeError while reading, if the bytes do not decode, the gzip data is damaged, or it is another kind of
 * archive.
 * @example
 * lines('LICENSE').first(); // => 'MIT License'
 * @memory one chunk and one line
 */
export function lines(pathOrDescriptor: string | URL | number, options?: LinesOptions): Seq<string>;
export function lines(
  pathOrDescriptor: string | URL | number,
  options: LinesOptions = {},
  surplus?: unknown,
): Seq<string> {
  refuseSurplus('lines', surplus);
  const [items] = linesOf('lines', pathOrDescriptor, (label) => readingOf('lines', label, options));
  return seq(items);
}

/**
 * The lines of a text file or a byte stream, each delivered as soon as it is complete. gzip is unpacked.
 *
 * @example
 * await asyncLines(new Blob(['a\r\nb\n']).stream()).toArray(); // => ['a', 'b']
 * @memory one chunk and one line; for a large file, also two blocks of 1 MiB
 */
export function asyncLines(
  pathOrStream: string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>,
  options?: LinesOptions,
): AsyncSeq<string>;
export function asyncLines(
  pathOrStream: string | URL | AsyncSource<ArrayBufferView | ArrayBufferLike | string>,
  options: LinesOptions = {},
  surplus?: unknown,
): AsyncSeq<string> {
  refuseSurplus('asyncLines', surplus);
  const [items] = asyncLinesOf('asyncLines', pathOrStream, (label) => readingOf('asyncLines', label, options));
  return asyncSeq<string>(items);
}
