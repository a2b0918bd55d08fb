/// <reference lib="es2024.string" />
import { refuse } from '../../engine/checks.js';
import { optionsOf } from '../../engine/options.js';
import { pathOf, type Path } from '../system.js';

export interface WriteLinesOptions {
  /** `true` adds to the end of a file rather than replacing it, as gzip or UTF-16 if the file holds that. */
  readonly append?: boolean | undefined;
  /** Written after every line, the last one too. `'\n'` by default. */
  readonly lineEnd?: string | undefined;
}

/** @internal */
export interface Writing {
  /** The operation, as errors name it. */
  readonly name: string;
  readonly append: boolean;
  readonly lineEnd: string;
  /** Undefined for a descriptor or a stream. */
  readonly path: Path | undefined;
  readonly hasGzipName: boolean;
}

/** The endings of archives, and of files that are compressed by anything but gzip. */
// prettier-ignore
const PACKED_ENDINGS = [
  'br', 'brotli', 'bz2', 'bz3', 'bzip2', 'deflate', 'lz', 'lz4', 'lzfse', 'lzip', 'lzma', 'lzo', 'snappy', 'sz', 'xz',
  'zlib', 'zst', 'zstd', 'zz',
  '7z', 'cab', 'cpio', 'lha', 'lzh', 'rar', 'zip', 'zipx',
  'tar', 'tar.gz', 'tar.gzip', 'taz', 'tbz', 'tbz2', 'tgz', 'tlz', 'txz', 'tzst',
];

function packedEndingOf(fileName: string): string | undefined {
  // That of `compress` counts only as a capital, since `points.z` may well be text.
  if (fileName.endsWith('.Z')) return '.Z';
  const ending = PACKED_ENDINGS.find((each) => fileName.toLowerCase().endsWith(`.${each}`));
  return ending && `.${ending}`;
}

/** @internal */
export function writingOf(name: string, destination: unknown, options: WriteLinesOptions): Writing {
  const { append = false, lineEnd = '\n' } = optionsOf(name, options, ['append', 'lineEnd']);
  if (typeof append !== 'boolean') refuse(`${name} (append)`, 'true or false', append);
  if (typeof lineEnd !== 'string' || !lineEnd.isWellFormed())
    refuse(`${name} (lineEnd)`, 'a well-formed string', lineEnd);
  const path = pathOf(destination);
  const fileName = typeof path === 'object' ? path.pathname : (path ?? '');
  const ending = packedEndingOf(fileName);
  if (ending) refuse(name, `a path for plain text or gzip (it cannot write ${ending} files)`, fileName);
  return { name, append, lineEnd, path, hasGzipName: /\.gz(ip)?$/i.test(fileName) };
}
