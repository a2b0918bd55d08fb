import { closeSync, openSync } from 'node:fs';
import { refuse } from '../../engine/checks.js';
import { operationBehind, terminal } from '../../engine/define/define.js';
import { refuseSurplus } from '../../engine/define/surplus.js';
import type { TerminalDefinition } from '../../engine/model/definition.js';
import { every, forEach, type Terminal } from '../../index.js';
import { pendingOutput } from '../pending-output.js';
import { labelOf, namingFaults, pathOf } from '../system.js';
import { DescriptorWriter } from './descriptor-writer.js';
import { isBrokenPipe } from './endings.js';
import { writingOf, type WriteLinesOptions, type Writing } from './options.js';
import { Replacement } from './replacement.js';
import { targetOf, type Target } from './target.js';

const NAME = 'writeLines';

/** `forEach`, under the name that its errors should give. */
const writeEach = terminal({ ...(operationBehind(forEach).definition as TerminalDefinition), name: NAME });

/** For output that can be seen while it is written. */
function writeLive(source: Iterable<string>, writer: DescriptorWriter): number {
  pendingOutput.add(writer.flush);
  try {
    // An array's next line is always ready, so none waits for long in a batch.
    const isAllReady = Array.isArray(source);
    // Unlike `forEach`, this reads an endless view.
    every((line) => {
      if (isAllReady) writer.add(line);
      else writer.addPromptly(line);
      return true;
    })(source);
  } catch (error) {
    if (!writer.failure || error !== writer.failure) throw error;
  } finally {
    pendingOutput.delete(writer.flush);
    writer.end();
  }
  if (!isBrokenPipe(writer.failure)) writer.throwIfFailed();
  return writer.linesWritten;
}

function replace(source: Iterable<string>, target: Target & { way: 'replace' }, writing: Writing): number {
  const replacement = namingFaults(target.label, () => new Replacement(target.realPath, target.old));
  try {
    const writer = new DescriptorWriter(replacement.descriptor, target.label, writing);
    writeEach((line: unknown) => writer.add(line))(source);
    writer.end();
    writer.throwIfFailed();
    namingFaults(target.label, () => replacement.commitSync());
    return writer.linesWritten;
  } catch (error) {
    replacement.discard();
    throw error;
  }
}

function write(source: Iterable<string>, target: Target, writing: Writing): number {
  if (target.way === 'replace') return replace(source, target, writing);
  if (target.way === 'borrow') return writeLive(source, new DescriptorWriter(target.descriptor, target.label, writing));
  const descriptor = openSync(target.label, target.append ? 'a' : 'w');
  try {
    return writeLive(source, new DescriptorWriter(descriptor, target.label, writing));
  } finally {
    closeSync(descriptor);
  }
}

/** Checks the destination now. What a path leads to is looked up at each run. */
function findTarget(destination: unknown, append: boolean): () => Target {
  const path = pathOf(destination);
  if (path !== undefined) {
    const label = labelOf(NAME, path);
    return () => namingFaults(label, () => targetOf(label, append));
  }
  if (typeof destination !== 'number') {
    refuse(NAME, 'a path or a file descriptor (for streams, see asyncWriteLines)', destination);
  }
  if (!Number.isInteger(destination) || destination < 0) refuse(NAME, 'a whole number >= 0', destination, RangeError);
  const label = destination === 1 ? 'standard output' : `descriptor ${destination}`;
  return () => ({ way: 'borrow', descriptor: destination, label });
}

/**
 * Writes strings as lines of UTF-8, and gives their number. A regular file is replaced only when all is written, so
 * a pipeline may rewrite the file that it reads. A descriptor, such as 1 for standard output, is left open. A path
 * that ends in `.gz` is packed with gzip.
 *
 * @throws TypeError if an item is not a string or has a lone surrogate, or the path names another kind of archive.
 * @example
 * lines('LICENSE').take(3).pipe(writeLines('/dev/null')); // => 3
 * @memory one batch of 64 Ki characters
 */
export function writeLines(
  pathOrDescriptor: string | URL | number,
  options?: WriteLinesOptions,
): Terminal<string, number>;
export function writeLines(
  pathOrDescriptor: string | URL | number,
  options: WriteLinesOptions = {},
  surplus?: unknown,
): Terminal<string, number> {
  refuseSurplus('writeLines', surplus);
  const writing = writingOf(NAME, pathOrDescriptor, options);
  const target = findTarget(pathOrDescriptor, writing.append);
  return (source) => {
    if (typeof source?.[Symbol.iterator] !== 'function') {
      refuse(NAME, 'an iterable (for an async one, see asyncWriteLines)', source);
    }
    return write(source, target(), writing);
  };
}
