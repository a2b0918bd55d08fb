import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));

/** The pages as VitePress reads them. They are written anew from the manual at each start. */
export const PAGES_FOLDER = join(PROJECT, 'docs/site/out/pages');

/** `path` is relative to the project. */
export function read(path) {
  return readFileSync(join(PROJECT, path), 'utf8').replaceAll('\r\n', '\n');
}
