// What the plugin does with a file in any bundler or runtime: transform it, check the library's version, and report.
import { writeSync } from 'node:fs';
import type { SourceMapPayload } from 'node:module';
import { ignore } from '../engine/checks.js';
import { Declined } from './decline.js';
import { READABLE_FILES, type Language } from './languages.js';
import { checkOptions, type Options, type Patterns, type Site } from './options.js';
import { loadPeers, type Peers } from './peers.js';
import { transform, type Transformed } from './transform.js';
import { versionCheck } from './versions.js';
import { MAIN_ENTRY } from './writing/output.js';

export interface SourceFile {
  readonly code: string;
  readonly file: string;
  readonly language: Language | 'component';
  /** Where the loops import their helpers from, or why they cannot. Absent if the host has no resolver to ask. */
  readonly internalEntry?: string | Declined;
  readonly inputMap?: SourceMapPayload | undefined;
  /** Why the file must stay as it is. Its pipelines are still reported. */
  readonly leftBecause?: string | undefined;
  /** Tells apart the copies of a file that one build transforms, such as those for the page and for a worker. */
  readonly copy?: string;
  /** Shows a warning in the bundler's own way. By default it goes to standard error. */
  readonly warn?: (message: string) => void;
}

export interface Fuser {
  readonly peers: Peers;
  /** The files that the options ask for, as unplugin takes them. */
  readonly filter: { readonly id: { include: Patterns; exclude: Patterns }; readonly code: string };
  /** True for a file that passes `filter`. */
  readonly wants: (code: string, id: string) => boolean;
  readonly isReporting: boolean;
  /** Gives the file's new text and source map, or undefined if the file stays as it is. */
  readonly fuse: (source: SourceFile) => Transformed['result'];
}

export const DEPENDENCIES = /[\\/]node_modules[\\/]/;

/** Writes straight to standard error, because a module hook may run on a thread whose `console` prints too late. */
function printSite({ file, line, reason }: Site): void {
  writeSync(2, `seqfuse: ${file}:${line}: ${reason ?? 'fused'}\n`);
}

function printWarning(message: string): void {
  writeSync(2, `seqfuse: ${message}\n`);
}

/** Warns that the plugin cannot work in this runtime. The program still runs, unfused. */
export function sayNothingIsFused(reason: string): void {
  printWarning(`nothing is fused, as ${reason}`);
}

/** unplugin does not export its matching of filters, but its hook for Rollup can be asked whether it takes a file. */
function matcherOf(filter: Fuser['filter'], { unplugin }: Peers): Fuser['wants'] {
  const transform = { filter, handler: () => 'wanted' };
  const plugin: unknown = unplugin.createRollupPlugin(() => ({ name: 'seqfuse', transform }))(undefined);
  const hook = (plugin as { transform: { handler(code: string, id: string): unknown } }).transform;
  return (code, id) => !!hook.handler(code, id);
}

export function fuserOf(options: Options = {}): Fuser {
  checkOptions(options);
  const { include = READABLE_FILES, exclude = DEPENDENCIES } = options;
  const report = options.report ?? (process.env.SEQFUSE_REPORT ? printSite : ignore);
  const peers = loadPeers();
  const checkVersion = versionCheck();

  const lastReports = new Map<string, { copy: string; text: string }>();
  const warnedOf = new Set<string>();

  /**
   * Reports a file's pipelines, unless another copy of the file has just given the same report. A rebuild transforms
   * the same copy again, so it does report.
   */
  function reportOnce({ file, copy = '' }: SourceFile, sites: readonly Site[]): void {
    const text = JSON.stringify(sites);
    const last = lastReports.get(file);
    if (last?.text === text && last.copy !== copy) return;
    lastReports.set(file, { copy, text });
    for (const site of sites) report(site);
  }

  function warnOfReExport({ file, warn = printWarning }: SourceFile): void {
    if (warnedOf.has(file)) return;
    warnedOf.add(file);
    warn(
      `${file} re-exports seqfuse, and no pipeline that takes its names from there is fused; ` +
        "import them from 'seqfuse' directly",
    );
  }

  function fuse(source: SourceFile): Transformed['result'] {
    const { code, file, language, internalEntry, inputMap, leftBecause } = source;
    const isLinked = !(internalEntry instanceof Declined);
    const reason = isLinked ? leftBecause : internalEntry.message;
    const settings = { file, language, peers, inputMap, ...(isLinked && { internalEntry }) };
    const { sites, reExports, result } = transform(code, settings);
    if (result) checkVersion(file);
    if (reExports && !reason) warnOfReExport(source);
    reportOnce(source, reason ? sites.map((site) => ({ ...site, fused: false, reason })) : sites);
    return reason ? undefined : result;
  }

  const filter = { id: { include, exclude }, code: MAIN_ENTRY };
  return { peers, filter, wants: matcherOf(filter, peers), isReporting: report !== ignore, fuse };
}
