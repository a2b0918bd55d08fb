// package.json accepts any version of an optional peer, so that none can block an install. The check is made here.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The package `name`, if `file` is a part of it. Not every package exports its package.json, so this looks for that.
 */
export function packageOf(name: string, file: string): { folder: string; version: string | undefined } | undefined {
  const folder = dirname(file);
  if (folder === file) return;
  const path = join(folder, 'package.json');
  const manifest = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as Record<string, string>;
  return manifest.name === name ? { folder, version: manifest.version } : packageOf(name, folder);
}

export function isOlder(version: string | undefined, least: string): boolean {
  return version !== undefined && version.localeCompare(least, 'en', { numeric: true }) < 0;
}

/**
 * The path of this file, or of the bundle that holds it. `import.meta.url` and `__filename` each exist in
 * only one of the two builds, while the call stack tells in both.
 */
export function ownFile(): string {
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
