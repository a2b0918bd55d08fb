import type * as Crypto from 'node:crypto';
import { constants } from 'node:fs';
import Module from 'node:module';
import type * as Net from 'node:net';
import type * as Os from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, URL } from 'node:url';
import type * as Zlib from 'node:zlib';
import { refuse } from '../engine/checks.js';
import { errorOf } from '../engine/errors.js';

interface BuiltIns {
  crypto: typeof Crypto;
  net: typeof Net;
  os: typeof Os;
  zlib: typeof Zlib;
}

/** Loads one of Node's larger modules on demand. Most scripts need none, and would start more slowly for it. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  const id = `node:${name}`;
  // Node before 20.16 lacks `getBuiltinModule`, while workerd has no `execPath`.
  return (process.getBuiltinModule?.(id) ?? Module.createRequire(process.execPath)(id)) as BuiltIns[Name];
}

export type Path = string | URL;

/** Only Node on Linux is known to be able to wait for an open pipe in the event loop. */
const CAN_WATCH_PIPES = process.platform === 'linux' && !process.versions.bun && !process.versions.deno;
/** The flags with which neither opening a pipe or device nor using it can block, where that is of use. */
export const WITHOUT_BLOCKING = CAN_WATCH_PIPES ? constants.O_NONBLOCK | constants.O_NOCTTY : 0;

const FIRST_PAUSE_MS = 0.25;
const LONGEST_PAUSE_MS = 20;

/** The path that a value stands for, if any. A URL may be of another class than Node's, such as that of jsdom. */
export function pathOf(value: unknown): Path | undefined {
  if (typeof value === 'string') return value;
  const { href, protocol, searchParams } = Object(value) as Partial<URL>;
  return typeof href === 'string' && protocol && searchParams ? new URL(href) : undefined;
}

/** A path as text, which is how errors name it. */
export function labelOf(name: string, path: Path): string {
  if (typeof path !== 'string' && path.protocol !== 'file:') refuse(name, 'a file: URL', path.href);
  const label = typeof path === 'string' ? path : fileURLToPath(path);
  return label === '' || label.includes('\0') ? refuse(name, 'a path', label) : label;
}

export function codeOf(error: unknown): unknown {
  return Reflect.get(Object(error) as object, 'code');
}

/** Node made its stack for a failed system call at the default limit, which a pipeline's own frames may have filled. */
export function withCallerInStack<Fault>(error: Fault): Fault {
  const fault = error as NodeJS.ErrnoException;
  if (fault.syscall) Object.assign(fault, { stack: errorOf(Error, fault.message).stack });
  return error;
}

/** Makes an error name the user's file. Node names none when a read or write fails. */
export function naming(file: string, error: unknown): Error {
  const fault = error as NodeJS.ErrnoException;
  if (fault.path !== file) Object.assign(fault, { message: `${fault.message} '${file}'`, path: file });
  return withCallerInStack(fault);
}

export function namingFaults<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw naming(file, error);
  }
}

export function sleepSync(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/**
 * A pipe or terminal that is set not to block answers EAGAIN while its other end is slow. A read that does block
 * answers EINTR if a signal arrives, and Node does not try it again.
 */
export function whenReadySync<T>(attempt: () => T): T {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return attempt();
    } catch (error) {
      if (codeOf(error) === 'EINTR') continue;
      if (codeOf(error) !== 'EAGAIN') throw error;
      sleepSync(pause);
    }
  }
}

/**
 * Tries again for as long as `attempt` fails with the code `notYet`, or is interrupted. Unlike a call that blocks, this
 * can be aborted.
 */
export async function whenReady<T>(attempt: () => Promise<T>, signal: AbortSignal, notYet = 'EAGAIN'): Promise<T> {
  for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== notYet && codeOf(error) !== 'EINTR') throw error;
      await setTimeout(pause, undefined, { signal });
    }
  }
}
