// package.json accepts any version of an optional peer, so that none can block an install. The check is made here.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The version of the package `name`, of which `file` is a part. Not every package exports its package.json. */
export function versionOf(name: string, file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return;
  const path = join(folder, 'package.json');
  const manifest = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as Record<string, string>;
  return manifest.name === name ? manifest.version : versionOf(name, folder);
}

export function isOlder(version: string | undefined, least: string): boolean {
  return version !== undefined && version.localeCompare(least, 'en', { numeric: true }) < 0;
}

/**
 * The path or URL of this file, or of the bundle that holds it. `import.meta.url` and `__filename` each exist in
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
    return new Error().stack!;
  } finally {
    Object.assign(Error, settings);
  }
}
