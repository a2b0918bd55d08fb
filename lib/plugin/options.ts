// The plugin's public types. They name no bundler's own, so that only the bundler in use has to be installed.
import { tagOf } from '../engine/built-ins.js';
import { optionalCallback, refuse } from '../engine/checks.js';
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

const NAME = 'seqfuse plugin';
const isPattern = (value: unknown) => typeof value === 'string' || tagOf(value) === 'RegExp';

export function checkOptions(options: Options): void {
  const known = ['include', 'exclude', 'report'] as const;
  const { include, exclude, report } = optionsOf(NAME, options, known, 'the option include, exclude or report');
  for (const [name, patterns = []] of Object.entries({ include, exclude })) {
    if (![patterns].flat().every(isPattern)) refuse(NAME, `globs or regular expressions for ${name}`, patterns);
  }
  optionalCallback(`${NAME}: report`, report);
}
