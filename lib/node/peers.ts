// package.json accepts any version of an optional peer, so that none can block an install. The check is made here.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Vm from 'node:vm';

/** Parses a JSON file, which may begin with a byte-order mark, as Node and the bundlers allow. */
export function readJson(file: string | URL): unknown {
  return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
}

/** The package.json in `folder`. Undefined if it is missing or unreadable, as it may belong to any project or template. */
export function manifestIn(folder: string): { name?: string; version?: string } | undefined {
  try {
    return readJson(join(folder, 'package.json')) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * The package `name`, if `file` is a part of it. Not every package exports its package.json, so this looks for that.
 */
export function packageOf(name: string, file: string): { folder: string; version: string | undefined } | undefined {
  const folder = dirname(file);
  if (folder === file) return;
  const manifest = manifestIn(folder);
  // A package.json without a name only sets the module type of a folder inside a package.
  if (manifest?.name === undefined) return packageOf(name, folder);
  return manifest.name === name ? { folder, version: manifest.version } : undefined;
}

export function isOlder(version: string | undefined, least: string): boolean {
  return version !== undefined && version.localeCompare(least, 'en', { numeric: true }) < 0;
}

/**
 * An `Error` class whose settings can be changed. `--frozen-intrinsics` freezes the global one, but not that of a new
 * realm. node:vm is loaded only then, as some hosts of `seqfuse/node` lack it.
 */
function adjustableErrorClass(): ErrorConstructor {
  if (Object.isExtensible(Error)) return Error;
  const vm = Module.createRequire(process.execPath)('node:vm') as typeof Vm;
  return vm.runInNewContext('Error') as ErrorConstructor;
}

/**
 * The path of this file, or of the bundle that holds it. `import.meta.url` and `__filename` each exist in
 * only one of the two builds, while the call stack tells in both.
 */
export function ownFile(): string {
  const Error = adjustableErrorClass();
  const settings = {
    prepareStackTrace: Reflect.get(Error, 'prepareStackTrace'),
    stackTraceLimit: Error.stackTraceLimit,
  };
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_, [site]) => site?.getFileName();
    const location = new Error().stack!;
    return location.startsWith('file:') ? fileURLToPath(location) : location;
  } finally {
    Object.assign(Error, settings);
  }
}
