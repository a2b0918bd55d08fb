// What every front of the plugin does with a file: transform it, check the library's version, and report.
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
  /** The result of `internalEntryFor`, where the front can resolve names. */
  readonly internalEntry?: string | Declined;
  readonly inputMap?: SourceMapPayload | undefined;
  /** Why the file must stay as it is. Its pipelines are still reported. */
  readonly leftBecause?: string | undefined;
}

export interface Fuser {
  readonly peers: Peers;
  /** The files that the options ask for, as unplugin takes them. */
  readonly filter: { readonly id: { include: Patterns; exclude: Patterns }; readonly code: string };
  /** True for a file that passes `filter`. */
  readonly wants: (code: string, id: string) => boolean;
  readonly isReporting: boolean;
  /** Undefined if the file stays as it is. */
  readonly fuse: (source: SourceFile) => Transformed['result'];
}

export const DEPENDENCIES = /[\\/]node_modules[\\/]/;

/** Written straight to the descriptor, because a module hook may run on a thread whose console lags behind. */
function printSite({ file, line, reason }: Site): void {
  writeSync(2, `seqfuse: ${file}:${line}: ${reason ?? 'fused'}\n`);
}

/** For a host in which the plugin cannot work. The program then runs on the library alone. */
export function sayNothingIsFused(reason: string): void {
  writeSync(2, `seqfuse: nothing is fused, as ${reason}\n`);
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

  function fuse({ code, file, language, internalEntry, inputMap, leftBecause }: SourceFile): Transformed['result'] {
    const isLinked = !(internalEntry instanceof Declined);
    const reason = isLinked ? leftBecause : internalEntry.message;
    const { sites, result } = transform(code, { file, language, peers, inputMap, ...(isLinked && { internalEntry }) });
    if (result) checkVersion(file);
    for (const site of sites) report(reason ? { ...site, fused: false, reason } : site);
    return reason ? undefined : result;
  }

  const filter = { id: { include, exclude }, code: MAIN_ENTRY };
  return { peers, filter, wants: matcherOf(filter, peers), isReporting: report !== ignore, fuse };
}
