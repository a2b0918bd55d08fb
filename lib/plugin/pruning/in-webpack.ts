// Pruning in webpack. Once every module is built, it is known which methods are named. Then the library's chunks are
// built again, with their tables of operations pruned.
import { promisify } from 'node:util';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import { PLUGIN_NAME } from '../options.js';
import type { BundledModule, Names } from './names.js';
import { SHARES_LIBRARY, type Pruner } from './pruner.js';
import { CHUNK, hasTable, isLibraryFile, pruneTable } from './tables.js';

interface Module {
  readonly type: string;
  readonly resource?: string;
  factoryMeta: object | undefined;
  originalSource(): { source(): string | Buffer } | null;
}

interface Compilation {
  readonly options: { readonly mode?: string; readonly output: { readonly library?: unknown } };
  readonly modules: Iterable<Module>;
  readonly warnings: Error[];
  readonly entries: ReadonlyMap<string, { readonly dependencies: readonly object[] }>;
  readonly moduleGraph: {
    getModule(dependency: object): Module | null;
    getOutgoingConnections(module: Module): Iterable<{ readonly module: Module | null }>;
  };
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

/** Pruning must come before webpack works out what each module exports, which it does at stage 0 of `finishModules`. */
const BEFORE_ANALYSIS = -1000;

const isData = ({ type }: Module) => type === 'json' || type === 'asset/source';

function readableModulesOf({ modules }: Compilation): (BundledModule & { module: Module })[] {
  return [...modules]
    .filter((module) => module.resource && (module.type.startsWith('javascript') || isData(module)))
    .map((module) => {
      const code = String(module.originalSource()?.source() ?? '');
      return { module, id: module.resource!, code, isData: isData(module) };
    });
}

/** The types of the modules that Module Federation and `DllPlugin` add, whose imports are offered to other builds. */
const OFFERING_TYPES = ['provide-module', 'javascript/dynamic'];

function sharesLibrary({ modules, moduleGraph, entries, options }: Compilation): boolean {
  const offering = [...modules].filter(({ type, resource }) => OFFERING_TYPES.includes(type) && !resource);
  const offered = offering.flatMap((each) => [...moduleGraph.getOutgoingConnections(each)].map(({ module }) => module));
  const exported = options.output.library ? [...entries.values()].flatMap(({ dependencies }) => dependencies) : [];
  const shared = [...offered, ...exported.map((dependency) => moduleGraph.getModule(dependency))];
  return shared.some((module) => isLibraryFile(module?.resource ?? ''));
}

/**
 * Builds a module again. If a module is marked as free of side effects, webpack follows its imports only when an
 * importer asks for an export. No importer asks again after a rebuild, so the mark is removed while it runs.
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
    const modules = readableModulesOf(compilation);
    const chunks = modules.filter(({ id }) => CHUNK.test(id));
    if (chunks.length === 0) return;
    const warn = (message: string) => void compilation.warnings.push(new Error(`${PLUGIN_NAME}: ${message}`));
    if (sharesLibrary(compilation)) return warn(SHARES_LIBRARY);
    pruner.warningsFor(modules).forEach(warn);
    namesIn.set(compilation, pruner.namesOf(modules));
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
