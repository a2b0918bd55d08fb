// The form in which lines are stored: told by a file's name, or by its contents if the lines are added to those.
import { refuse } from '../../engine/checks.js';
import type { Path } from '../system.js';

/** The endings of the archives that the readers refuse. */
const OTHER_ARCHIVE = /\.(zip|zstd?|xz|bz2|lz4|7z|rar|tar(\.gz)?|t(gz|bz2?|xz|zst))$/i;

export function hasGzipName(name: string, path: Path): boolean {
  const text = typeof path === 'string' ? path : path.pathname;
  const ending = OTHER_ARCHIVE.exec(text)?.[0];
  if (ending) refuse(name, `a path for plain text or gzip (it cannot write ${ending} files)`, text);
  return /\.gz$/i.test(text);
}
