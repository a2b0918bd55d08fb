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
