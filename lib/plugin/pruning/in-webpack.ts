// Pruning in webpack. Once every module is built, those that have a table are built again.
import { promisify } from 'node:util';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import type { Names } from './names.js';
import type { BundledModule, Pruner } from './pruner.js';
import { CHUNK, hasTable, pruneTable } from './tables.js';

interface Module {
  readonly type: string;
  readonly resource?: string;
  factoryMeta: object | undefined;
  originalSource(): { source(): string | Buffer } | null;
}

interface Compilation {
  readonly options: { readonly mode?: string };
  readonly modules: Iterable<Module>;
  readonly hooks: {
    readonly finishModules: { tapPromise(options: { name: string; stage: number }, run: () => Promise<void>): void };
  };
  rebuildModule(module: Module, done: (error?: unknown) => void): void;
}

interface Compiler {
  readonly hooks: { readonly compilation: { tap(name: string, run: (compilation: Compilation) => void): void } };
}

interface LoaderContext {
  readonly _compilation: Compilation;
  cacheable(flag: boolean): void;
}

/** webpack works out what each module exports in the same hook, at stage 0. */
const BEFORE_ANALYSIS = -1000;

function scriptsOf({ modules }: Compilation): (BundledModule & { module: Module })[] {
  return [...modules]
    .filter(({ type, resource }) => type.startsWith('javascript') && resource)
    .map((module) => ({ module, id: module.resource!, code: String(module.originalSource()?.source() ?? '') }));
}

/**
 * webpack puts off the imports of a module that is marked as free of side effects until an importer asks for an export.
 * After a rebuild no importer asks again, so the mark is lifted meanwhile.
 */
async function rebuild(module: Module, compilation: Compilation): Promise<void> {
  const { factoryMeta } = module;
  module.factoryMeta = { ...factoryMeta, sideEffectFree: false };
  await promisify(compilation.rebuildModule.bind(compilation))(module);
  module.factoryMeta = factoryMeta;
}

export function pruningPlugin(pruner: Pruner): UnpluginOptions {
  const name = 'seqfuse:prune';
  const namesIn = new WeakMap<Compilation, Names>();

  async function prune(compilation: Compilation): Promise<void> {
    if (compilation.options.mode === 'development') return;
    const scripts = scriptsOf(compilation);
    const chunks = scripts.filter(({ id }) => CHUNK.test(id));
    if (chunks.length === 0) return;
    namesIn.set(compilation, pruner.namesOf(scripts));
    for (const { module } of chunks) await rebuild(module, compilation);
  }

  function handler(this: UnpluginBuildContext, code: string, id: string): string | undefined {
    const { loaderContext } = this.getNativeBuildContext!() as unknown as { loaderContext: LoaderContext };
    const names = namesIn.get(loaderContext._compilation);
    if (!names || !hasTable(code, id)) return;
    // The table depends on the other modules, so no later build may take it from the cache.
    loaderContext.cacheable(false);
    return pruneTable(code, id, names).code;
  }

  function webpack(compiler: unknown): void {
    // Rspack takes this plugin too, but lets only a loader change a module.
    if ('rspack' in (compiler as Compiler)) return;
    (compiler as Compiler).hooks.compilation.tap(name, (compilation) => {
      compilation.hooks.finishModules.tapPromise({ name, stage: BEFORE_ANALYSIS }, () => prune(compilation));
    });
  }

  return { name, enforce: 'pre', transform: { filter: { id: CHUNK }, handler }, webpack };
}
