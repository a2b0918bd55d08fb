// The plugin in Bun's own module loader, for `Bun.plugin` and `bun --preload seqfuse/register`.
import { readFileSync } from 'node:fs';
import { isOlder } from '../node/peers.js';
import { sayNothingIsFused, type Fuser } from './fuser.js';
import { isLanguage, languageOf, withoutQuery } from './languages.js';

interface Loaded {
  readonly contents: string;
}

/** What `Bun.plugin` hands to a plugin. */
export interface BunLoader {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Loaded | undefined): void;
}

export interface Bun {
  readonly version: string;
  /** The path of the entry point, or of the test file that is running. */
  readonly main: string;
  plugin(plugin: { name: string; setup(loader: BunLoader): void }): void;
}

/** Undefined on other runtimes. */
export const { Bun } = globalThis as { Bun?: Bun };

/**
 * In older versions of Bun, a plugin must return the text of every file that matches its filter, and a CommonJS file
 * breaks when it is returned that way.
 */
const LEAST_VERSION = '1.5.0';

const TEST_FILE = /[._](?:test|spec)\.[cm]?[jt]sx?$/;

export function setUpBun(loader: BunLoader, { wants, fuse }: Fuser): void {
  const { version } = Bun!;
  if (isOlder(version, LEAST_VERSION)) return sayNothingIsFused(`Bun ${version} is older than ${LEAST_VERSION}`);

  loader.onLoad({ filter: /\.[cm]?[jt]sx?(?:\?|$)/ }, ({ path }) => {
    const file = withoutQuery(path);
    const language = languageOf(file);
    const code = readFileSync(file, 'utf8');
    if (!isLanguage(language) || !wants(code, file)) return;
    const leftBecause = TEST_FILE.test(Bun!.main) ? 'bun test does not tell whether it measures coverage' : undefined;
    const result = fuse({ code, file, language, leftBecause });
    return result && { contents: result.code };
  });
}
