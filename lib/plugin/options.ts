// The plugin's public types. They import no type from a bundler, so that only the bundler in use has to be installed.
import { tagOf } from '../engine/built-ins.js';
import { describe, optionalCallback, refuse } from '../engine/checks.js';
import { optionsOf } from '../engine/options.js';

/** A glob or regular expression that a file's path is matched against, or a list of them. */
export type Patterns = string | RegExp | (string | RegExp)[];

/** A pipeline that the plugin has found. */
export interface Site {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  readonly fused: boolean;
  /** Why it was left as it is. */
  readonly reason: string | undefined;
}

export interface Options {
  /** The JavaScript and TypeScript files to read. By default, all. */
  readonly include?: Patterns | undefined;
  /** The files to pass over. By default, those in `node_modules`. */
  readonly exclude?: Patterns | undefined;
  /** Called for each pipeline found. */
  readonly report?: ((site: Site) => void) | undefined;
  /**
   * Leaves out of a production bundle the methods of `Seq` and `AsyncSeq` that the program's source never names.
   * A list does the same, and keeps the methods in it too. Calling a pruned method is a `TypeError`. Off by default.
   */
  readonly prune?: boolean | readonly string[] | undefined;
}

export interface NamedPlugin {
  name: string;
}

export interface EsbuildPlugin extends NamedPlugin {
  setup(build: unknown): void;
}

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}

export const PLUGIN_NAME = 'seqfuse plugin';
const isPattern = (value: unknown) => typeof value === 'string' || tagOf(value) === 'RegExp';

export function checkOptions(options: Options): void {
  const known = ['include', 'exclude', 'report', 'prune'];
  const stray = tagOf(options) === 'Object' ? Object.keys(options).find((key) => !known.includes(key)) : undefined;
  if (stray !== undefined) {
    const wanted = 'besides prune, expected the option include, exclude or report';
    throw new TypeError(`${PLUGIN_NAME}: ${wanted}, got ${describe(stray)}`);
  }
  const { include, exclude, report, prune = false } = optionsOf(PLUGIN_NAME, options, known);
  for (const [name, patterns = []] of Object.entries({ include, exclude })) {
    if (![patterns].flat().every(isPattern)) refuse(PLUGIN_NAME, `globs or regular expressions for ${name}`, patterns);
  }
  optionalCallback(`${PLUGIN_NAME}: report`, report);
  const isList = Array.isArray(prune) && prune.every((name) => typeof name === 'string');
  if (typeof prune !== 'boolean' && !isList) refuse(PLUGIN_NAME, 'true, false or a list of names for prune', prune);
}
