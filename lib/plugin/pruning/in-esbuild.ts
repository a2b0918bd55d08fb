// Pruning in esbuild. A library chunk with a table of operations is not loaded until a second build, the survey, has
// listed the program's modules.
import type { PluginBuild } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { Survey } from './esbuild-survey.js';
import type { Names } from './names.js';
import { nothingIsPruned, SHARES_LIBRARY, type Pruner } from './pruner.js';
import { CHUNK, hasTable, isLibraryFile, pruneTable } from './tables.js';

export function setUpPruning(build: PluginBuild, pruner: Pruner, isScript: (path: string) => boolean): void {
  const survey = new Survey(build, isScript);
  let names: Promise<Names | undefined> | undefined;
  let warnings: { text: string; detail?: unknown }[] = [];

  /** Undefined if nothing may be pruned. */
  async function namesToKeep(): Promise<Names | undefined> {
    try {
      const { modules, entries } = await survey.list();
      const isShared = entries.some(isLibraryFile);
      const texts = isShared ? [SHARES_LIBRARY] : pruner.warningsFor(modules);
      warnings = texts.map((text) => ({ text }));
      return isShared ? undefined : pruner.namesOf(modules);
    } catch (error) {
      // If the fault is the program's, the build itself is about to report it.
      warnings = [{ text: nothingIsPruned('the program could not be read'), detail: error }];
    }
  }

  build.onStart(() => {
    names = undefined;
  });

  build.onLoad({ filter: CHUNK, namespace: 'file' }, async ({ path }) => {
    const code = await readFile(path, 'utf8');
    if (!hasTable(code, path)) return;
    names ??= namesToKeep();
    const kept = await names;
    const contents = kept ? pruneTable(code, path, kept).code : code;
    // Only the first chunk to get here carries the warnings.
    return { contents, loader: 'js', warnings: warnings.splice(0) };
  });
}
