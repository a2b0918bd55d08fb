import { asyncTerminal } from '../../async/define/define.js';
import { count, every, forEach, take, withSignal, type AsyncSource, type AsyncTerminal } from '../../async/index.js';
import { ignore, refuse } from '../../engine/checks.js';
import { operationBehind } from '../../engine/define/define.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import type { TerminalDefinition } from '../../engine/model/definition.js';
import { labelOf, pathOf } from '../system.js';
import { DestinationWriter } from './destination-writer.js';
import type { DestinationOpener } from './destination.js';
import { fileDestination } from './file-destinations.js';
import { writingOf, type WriteLinesOptions, type Writing } from './options.js';
import { nodeDestination, webDestination, type NodeWritable, type WebWritable } from './stream-destinations.js';

const NAME = 'asyncWriteLines';

/** `forEach`, under the name that its errors should give. */
const writeEach = asyncTerminal({ ...(operationBehind(forEach).definition as TerminalDefinition), name: NAME });

function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof Reflect.get(Object(value) as object, key) === 'function';
}

function openerOf(destination: unknown, append: boolean): DestinationOpener {
  const path = pathOf(destination);
  if (path !== undefined) {
    const label = labelOf(NAME, path);
    return (fail) => fileDestination(label, append, fail);
  }
  if (hasMethod(destination, 'getWriter')) return (fail) => webDestination(destination as WebWritable, fail);
  // `end` tells a stream from a FileHandle, whose `write` takes no callback.
  const isStream = ['write', 'on', 'off', 'end'].every((key) => hasMethod(destination, key));
  if (!isStream) refuse(NAME, 'a path or a writable stream, such as process.stdout', destination);
  return (fail) => nodeDestination(destination as NodeWritable, fail);
}

async function write(source: AsyncSource<string>, writer: DestinationWriter): Promise<number> {
  try {
    // Live output ends when its destination fails, even while the source is silent or endless.
    if (writer.destination.isLive) await every(writer.add)(withSignal(writer.failed.signal)(source));
    else await (writeEach(writer.add)(source) as Promise<void>);
    return await writer.finish();
  } catch (error) {
    await writer.abandon();
    const { failure } = writer;
    if (!failure || error !== failure) throw error;
    if (!writer.destination.isReaderGone(failure.error)) throw failure.error;
    return writer.linesWritten;
  }
}

/**
 * Starts the traversal without awaiting anything first. In that time Node could discard the output of a child process
 * that has exited.
 */
async function openAndWrite(
  source: AsyncSource<string>,
  openDestination: DestinationOpener,
  writing: Writing,
): Promise<number> {
  let writer;
  try {
    writer = new DestinationWriter(openDestination, writing);
  } catch (error) {
    // A traversal of nothing closes the streams that the pipeline owns.
    await count()(take(0)(source)).catch(ignore);
    throw error;
  }
  return write(source, writer);
}

/**
 * Writes strings as lines of UTF-8 to a file or a Node or web stream, and promises their number. A regular file is
 * replaced only when all is written. A stream sets the pace, and is left open. A path that ends in `.gz` is
 * packed with gzip. Of two writes that replace one file at the same time, the last to finish wins: merge their
 * sources, or pass `append`.
 *
 * @example
 * const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
 * const first = asyncLines(readable).first();
 * await asyncWriteLines(writable)(['only']); // => 1
 * await first; // => 'only'
 * @memory two batches of 64 Ki characters
 */
export function asyncWriteLines(
  pathOrStream: string | URL | NodeWritable | WebWritable,
  options?: WriteLinesOptions,
): AsyncTerminal<string, number>;
export function asyncWriteLines(
  pathOrStream: string | URL | NodeWritable | WebWritable,
  options: WriteLinesOptions = {},
  surplus?: unknown,
): AsyncTerminal<string, number> {
  refuseSurplus('asyncWriteLines', surplus);
  const writing = writingOf(NAME, pathOrStream, options);
  const openDestination = openerOf(pathOrStream, writing.append);
  return (source) => {
    if (![Symbol.asyncIterator, Symbol.iterator, 'getReader'].some((key) => hasMethod(source, key))) {
      refuse(NAME, 'an async iterable, an iterable or a stream', source);
    }
    return openAndWrite(source, openDestination, writing);
  };
}
