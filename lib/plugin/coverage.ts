// A coverage tool would count the branches of the loops as the user's own, so nothing is fused while one is measuring.
// Results never depend on fusing, so the tests still try the same program.

export const MEASURING_COVERAGE = 'coverage is being measured';

/**
 * Goes before each statement that the plugin adds, since a build cannot tell whether Istanbul will instrument it later.
 */
export const NOT_COVERED = '/* istanbul ignore next */';

/** True under c8 and under the coverage of `node --test`. */
export function nodeMeasuresCoverage(): boolean {
  return !!process.env.NODE_V8_COVERAGE || process.execArgv.includes('--experimental-test-coverage');
}

/** The part of Vitest's configuration that says whether coverage is on. */
interface TestConfig {
  readonly coverage?: { readonly enabled?: boolean };
}

export interface ResolvedViteConfig {
  readonly command: string;
  readonly plugins: readonly { readonly name: string }[];
  readonly test?: TestConfig;
}

let vitest: { readonly config: TestConfig } | undefined;

/** Gives text to add to the key under which Vitest caches a transformed file, or false to keep the file out. */
type CacheKeyGenerator = (file: { id: string; sourceCode: string }) => string | false | undefined;

/** What Vitest gives the hook `configureVitest`, which it calls from version 3.1. */
export interface VitestContext {
  readonly vitest: typeof vitest;
  readonly defineCacheKeyGenerator?: (generator: CacheKeyGenerator) => void;
  /** What Vitest 4 calls `defineCacheKeyGenerator`. */
  readonly experimental_defineCacheKeyGenerator?: (generator: CacheKeyGenerator) => void;
}

/**
 * Only Vitest's root knows whether coverage is on, and each of its projects and browsers has a Vite server with another
 * instance of the plugin. So the root is kept in a variable that all instances share.
 */
export function joinVitest(context: VitestContext, cacheKeyOf: CacheKeyGenerator): void {
  vitest = context.vitest;
  const defineCacheKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  defineCacheKey?.(cacheKeyOf);
}

/**
 * True if a tool measures the coverage of what Vite serves. Always false for `vite build`, whose output may be shipped.
 */
export function viteMeasuresCoverage({ command, plugins, test }: ResolvedViteConfig): boolean {
  if (command !== 'serve') return false;
  const has = (prefix: string) => plugins.some(({ name }) => name.startsWith(prefix));
  const isOnInVitest = has('vitest') && !!(vitest?.config ?? test)?.coverage?.enabled;
  return isOnInVitest || has('vite:istanbul') || nodeMeasuresCoverage();
}
