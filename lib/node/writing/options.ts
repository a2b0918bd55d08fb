/// <reference lib="es2024.string" />
import { refuse } from '../../engine/checks.js';
import { optionsOf } from '../../engine/options.js';
import { pathOf } from '../system.js';
import { hasGzipName } from './formats.js';

export interface WriteLinesOptions {
  /** `true` adds to the end of a file rather than replacing it. */
  readonly append?: boolean | undefined;
  /** Written after every line, the last one too. `'\n'` by default. */
  readonly lineEnd?: string | undefined;
}

export interface Writing {
  /** The operation, as errors name it. */
  readonly name: string;
  readonly append: boolean;
  readonly lineEnd: string;
  readonly isGzip: boolean;
}

export function writingOf(name: string, destination: unknown, options: WriteLinesOptions): Writing {
  const { append = false, lineEnd = '\n' } = optionsOf(name, options, ['append', 'lineEnd']);
  if (typeof append !== 'boolean') refuse(`${name} (append)`, 'true or false', append);
  if (typeof lineEnd !== 'string' || !lineEnd.isWellFormed())
    refuse(`${name} (lineEnd)`, 'a well-formed string', lineEnd);
  const path = pathOf(destination);
  return { name, append, lineEnd, isGzip: path !== undefined && hasGzipName(name, path) };
}
