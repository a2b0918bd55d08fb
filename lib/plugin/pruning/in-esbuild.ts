// Pruning in esbuild. A plugin cannot see which modules a build has, so it runs a second build that only lists them.
import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { ignore } from '../../engine/checks.js';
import type { Names } from './names.js';
import type { BundledModule, Pruner } from './pruner.js';
import { CHUNK, hasTable, pruneTable } from './tables.js';

const surveys = new WeakSet<BuildOptions>();

/** True for that second build, in which this plugin only fuses. */
export const isSurvey = (build: PluginBuild) => surveys.has(build.initialOptions);

const textOf = (contents: string | Uint8Array) =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents);

/** The modules of a build. Its other plugins resolve and load as usual, but do not hear of its start or end. */
async function survey(build: PluginBuild, isScript: (path: string) => boolean): Promise<BundledModule[]> {
  const { stdin, plugins = [] } = build.initialOptions;
  const modules: BundledModule[] = stdin ? [{ id: `stdin.${stdin.loader ?? 'js'}`, code: textOf(stdin.contents) }] : [];

  function noteLoaded({ path }: OnLoadArgs, result: OnLoadResult | null | undefined): typeof result {
    const isCode = /^(?:[jt]sx?|default)$/.test(result?.loader ?? 'js');
    if (result?.contents && isCode) modules.push({ id: path, code: textOf(result.contents) });
    return result;
  }

  function observed(plugin: Plugin): Plugin {
    function setup(second: PluginBuild): void | Promise<void> {
      const onLoad: PluginBuild['onLoad'] = (options, load) =>
        second.onLoad(options, async (args) => noteLoaded(args, await load(args)));
      return plugin.setup({ ...second, onLoad, onStart: ignore, onEnd: ignore, onDispose: ignore });
    }
    return { name: plugin.name, setup };
  }

  function noteOtherFiles(second: PluginBuild): void {
    // This comes last, so that no other plugin undoes it.
    Object.assign(second.initialOptions, { write: false, logLevel: 'silent' });
    second.onLoad({ filter: /./, namespace: 'file' }, async ({ path }) => {
      if (isScript(path)) modules.push({ id: path, code: await readFile(path, 'utf8') });
      return undefined;
    });
  }

  const last = { name: 'seqfuse:prune', setup: noteOtherFiles };
  const options = { ...build.initialOptions, plugins: [...plugins.map(observed), last] };
  surveys.add(options);
  await build.esbuild.build(options);
  return modules;
}

export function setUpPruning(build: PluginBuild, pruner: Pruner, isScript: (path: string) => boolean): void {
  let names: Promise<Names> | undefined;
  build.onStart(() => {
    names = undefined;
  });

  build.onLoad({ filter: CHUNK, namespace: 'file' }, async ({ path }) => {
    const code = await readFile(path, 'utf8');
    if (!hasTable(code, path)) return;
    names ??= survey(build, isScript).then(pruner.namesOf);
    try {
      return { contents: pruneTable(code, path, await names).code, loader: 'js' };
    } catch (error) {
      // If the fault is the program's, the build itself is about to report it.
      return { warnings: [{ text: 'nothing is pruned, as the program could not be read', detail: error }] };
    }
  });
}
