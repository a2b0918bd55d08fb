import { close, constants, open, statSync, write } from 'node:fs';
import { promisify } from 'node:util';
import { ignore } from '../../engine/checks.js';
import { beforeAppending } from '../own-appends.js';
import { naming, namingFaults, whenReady, WITHOUT_BLOCKING } from '../system.js';
import type { Destination } from './destination.js';
import { isBrokenPipe } from './endings.js';
import { Replacement } from './replacement.js';
import { targetOf, type Target } from './target.js';

/** How to open a file, and to close it after success or failure. `abandoned` ends any wait for the reader of a pipe. */
interface Output {
  open(abandoned: AbortSignal): number | Promise<number>;
  finish?(descriptor: number): Promise<void>;
  abandon?(descriptor: number): unknown;
}

function outputOf(target: Target): Output {
  if (target.way === 'borrow') return { open: () => target.descriptor };
  if (target.way === 'replace') {
    const replacement = new Replacement(target.realPath, target.old);
    return {
      open: () => replacement.descriptor,
      finish: () => replacement.commit(),
      abandon: () => replacement.discard(),
    };
  }
  const { O_WRONLY, O_CREAT, O_APPEND, O_TRUNC } = constants;
  const flags = O_WRONLY | O_CREAT | (target.append ? O_APPEND : O_TRUNC) | WITHOUT_BLOCKING;
  // Opening a named pipe fails with ENXIO until it has a reader. For any other file that error is final.
  const notYet = statSync(target.label, { throwIfNoEntry: false })?.isFIFO() ? 'ENXIO' : 'EAGAIN';
  let closing: Promise<void> | undefined;
  function closeOnce(descriptor: number): Promise<void> {
    closing ??= promisify(close)(descriptor);
    return closing;
  }
  return {
    open: (abandoned) => whenReady(() => promisify(open)(target.label, flags), abandoned, notYet),
    finish: closeOnce,
    abandon: closeOnce,
  };
}

async function writeAll(descriptor: number, bytes: Uint8Array, abandoned: AbortSignal): Promise<void> {
  beforeAppending(descriptor);
  for (let offset = 0; offset < bytes.length;) {
    const writeRest = () => promisify(write)(descriptor, bytes, offset, bytes.length - offset, null);
    offset += (await whenReady(writeRest, abandoned)).bytesWritten;
  }
}

export function fileDestination(label: string, append: boolean, fail: (error: unknown) => void): Destination {
  const target = namingFaults(label, () => targetOf(label, append));
  const output = namingFaults(label, () => outputOf(target));
  const abandoned = new AbortController();
  const opened = Promise.resolve(output.open(abandoned.signal));
  opened.catch(fail);
  let latest: Promise<unknown> = opened;

  /** Runs `step` once the file is open and the steps before it have succeeded. */
  function inTurn(step: (descriptor: number) => unknown): Promise<unknown> {
    latest = latest
      .then(async () => step(await opened))
      .catch((error: unknown) => {
        throw naming(label, error);
      });
    return latest;
  }

  return {
    isLive: target.way !== 'replace',
    write: (bytes) => inTurn((descriptor) => writeAll(descriptor, bytes, abandoned.signal)),
    isReaderGone: (error) => target.way !== 'replace' && isBrokenPipe(error),
    finish: () => inTurn((descriptor) => output.finish?.(descriptor)),
    async abandon() {
      abandoned.abort();
      await latest.catch(ignore);
      await opened.then((descriptor) => output.abandon?.(descriptor)).catch(ignore);
    },
  };
}
