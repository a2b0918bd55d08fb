// In esbuild only one plugin loads each file. This tells the user of the files that an earlier plugin has taken.
import type { Metafile, OnEndResult, PluginBuild } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Fuser } from './fuser.js';
import type { Language } from './languages.js';
import { MAIN_ENTRY } from './writing/output.js';

const REASON = 'another plugin loads the file, and esbuild lets only one do so';

const ADVICE =
  'List seqfuse before that plugin, or exclude these files. ' +
  'With emitDecoratorMetadata, tsup has such a plugin, and always lists it first.';

function importersOfLibrary({ inputs }: Metafile): string[] {
  return Object.entries(inputs)
    .filter(([, { imports }]) => imports.some(({ path, original = path }) => original === MAIN_ENTRY))
    .map(([path]) => path);
}

export function reportTakenFiles(
  build: PluginBuild,
  { wants, fuse }: Fuser,
  languageOf: (file: string) => Language | undefined,
): void {
  const { plugins = [], absWorkingDir = process.cwd() } = build.initialOptions;
  if (plugins.length < 2 || plugins[0]!.name === 'seqfuse') return;
  build.initialOptions.metafile = true;

  const offered = new Set<string>();
  build.onStart(() => offered.clear());
  build.onLoad({ filter: /./ }, ({ path }) => void offered.add(path));

  /** If the plugin wanted `file` and never got it, reports the file's pipelines as not fused and returns true. */
  function reportIfTaken(file: string): boolean {
    const language = languageOf(file);
    if (offered.has(file) || !language || !existsSync(file)) return false;
    const code = readFileSync(file, 'utf8');
    if (!wants(code, file)) return false;
    fuse({ code, file, language, leftBecause: REASON });
    return true;
  }

  build.onEnd(({ metafile }): OnEndResult => {
    const importers = metafile ? importersOfLibrary(metafile) : [];
    const taken = importers.filter((path) => reportIfTaken(resolve(absWorkingDir, path)));
    if (taken.length === 0) return {};
    const files = taken.length === 1 ? taken[0]! : `${taken[0]} and ${taken.length - 1} more`;
    return { warnings: [{ text: `nothing is fused in ${files}, as ${REASON}`, notes: [{ text: ADVICE }] }] };
  });
}
