// Pruning in Rollup and Vite. The transform of a library chunk with a table of operations waits until the rest of the
// program has loaded, since only then is it known which methods are named.
import type { Fuser } from '../fuser.js';
import { PLUGIN_NAME, type NamedPlugin } from '../options.js';
import type { BundledModule } from './names.js';
import { nothingIsPruned, SHARES_LIBRARY, type Pruner } from './pruner.js';
import { hasTable, isLibraryFile, pruneTable } from './tables.js';

/** What `transform` notes on a chunk that has a table, for `buildEnd`. */
interface ChunkRecord {
  /** The chunk's text before pruning. */
  readonly whole: string;
  readonly pruned: readonly string[];
  /** Why nothing was pruned. */
  readonly warning?: string;
}

interface ModuleInfo {
  readonly id: string;
  /** Null for an external, and for a module that is still loading. */
  readonly code: string | null;
  readonly isEntry: boolean;
  /** Rolldown, which Vite 8 builds with, does not have this. */
  readonly isExternal?: boolean;
  readonly importedIds: readonly string[];
  readonly dynamicallyImportedIds: readonly string[];
  readonly meta: { readonly seqfuse?: ChunkRecord };
}

interface Context {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): ModuleInfo | null;
  load(options: { id: string; resolveDependencies: boolean }): Promise<ModuleInfo | null>;
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  warn(message: string): void;
  error(message: string): never;
}

type Transform = (this: Context, code: string, id: string, ...rest: unknown[]) => unknown;

/** Finds the paths that a module imports. A false match in a comment or a string only costs a call of `resolve`. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(?:\/\*[^]*?\*\/\s*)*["'`]([^"'`\n]+)/g;

const modulesOf = (context: Context) => [...context.getModuleIds()].flatMap((id) => context.getModuleInfo(id) ?? []);

const isLoaded = (module: ModuleInfo): module is ModuleInfo & BundledModule => typeof module.code === 'string';

const isSurelyBundled = (module: ModuleInfo | null) =>
  !!module && (isLoaded(module) || module.isEntry || module.isExternal === false);

/**
 * The ids of a module's imports, without externals, as loading one of those fails the build. Rolldown does not mark
 * externals, so there each import is resolved again to find out.
 */
async function bundledImportsOf(context: Context, module: ModuleInfo): Promise<string[]> {
  const imported = [...module.importedIds, ...module.dynamicallyImportedIds];
  const sure = imported.filter((id) => isSurelyBundled(context.getModuleInfo(id)));
  if (sure.length === imported.length || module.isExternal !== undefined) return sure;

  const specifiers = Array.from((module.code ?? '').matchAll(SPECIFIER), (match) => match[1]!);
  const targets = await Promise.all(specifiers.map((name) => context.resolve(name, module.id).catch(() => null)));
  return imported.filter((id) => sure.includes(id) || targets.some((target) => target?.id === id && !target.external));
}

/** Loads every module but the library's own, which cannot finish loading before this function has. */
async function loadProgram(context: Context, onProgress: () => void): Promise<void> {
  const seen = new Set<string>();

  async function loadWithImports(id: string): Promise<void> {
    if (seen.has(id)) return;
    seen.add(id);
    const module = isLibraryFile(id) ? null : await context.load({ id, resolveDependencies: true });
    onProgress();
    if (module) await Promise.all((await bundledImportsOf(context, module)).map(loadWithImports));
  }

  // Other plugins may add entries meanwhile.
  for (;;) {
    const unseen = modulesOf(context).filter((module) => isSurelyBundled(module) && !seen.has(module.id));
    if (unseen.length === 0) return;
    await Promise.all(unseen.map(({ id }) => loadWithImports(id)));
  }
}

const MOST_IDLE_SECONDS = 30;

const STALLED = nothingIsPruned(
  `no module has loaded for ${MOST_IDLE_SECONDS} seconds; another plugin may be waiting for seqfuse to load`,
);

/**
 * Gives false if loading stalls. Another plugin may hold back a module until the library has loaded, while the library
 * waits here for that module, and Rollup has no way to ask. Ticks are counted, so that a plugin which blocks the thread
 * for a long time does not count as a stall.
 */
async function tryToLoadProgram(context: Context): Promise<boolean> {
  let idleSeconds = 0;
  let timer: NodeJS.Timeout | undefined;
  const stalled = new Promise<boolean>((resolve) => {
    timer = setInterval(() => {
      idleSeconds++;
      if (idleSeconds >= MOST_IDLE_SECONDS) resolve(false);
    }, 1000);
  });
  const loaded = loadProgram(context, () => {
    idleSeconds = 0;
  });
  try {
    return await Promise.race([loaded.then(() => true), stalled]);
  } finally {
    clearInterval(timer);
  }
}

/** The module through which @module-federation/vite offers a package to other builds. */
const FEDERATED_LIBRARY = /__(?:prebuild|loadShare)__seqfuse(?:_|$)/;

function sharesLibrary(context: Context): boolean {
  return modulesOf(context).some(({ id, isEntry }) => FEDERATED_LIBRARY.test(id) || (isEntry && isLibraryFile(id)));
}

function leftWhole(code: string, warning: string): object {
  return { code, map: null, meta: { seqfuse: { whole: code, pruned: [], warning } } };
}

/**
 * Adds pruning to the plugin that unplugin has made from `rollupHooks`. A dev server loads modules as the page asks for
 * them and never knows the whole program, so nothing is pruned if `isServing`.
 */
export function withPruning(
  plugin: NamedPlugin,
  { wants }: Fuser,
  pruner: Pruner | undefined,
  isServing = () => false,
): NamedPlugin {
  if (!pruner) return plugin;
  // The hook loses its filter here, as it has to see the library's files too.
  const fuse = (plugin as unknown as { transform: { handler: Transform } }).transform.handler;
  const { warningsFor } = pruner;
  const namesOf = (context: Context) => pruner.namesOf(modulesOf(context).filter(isLoaded));

  async function transform(this: Context, code: string, id: string, ...rest: unknown[]): Promise<unknown> {
    if (isServing() || !hasTable(code, id)) return wants(code, id) ? fuse.call(this, code, id, ...rest) : null;
    const isKnown = !sharesLibrary(this) && (await tryToLoadProgram(this));
    // Loading the program may have brought in the module that shares the library.
    if (sharesLibrary(this)) return leftWhole(code, SHARES_LIBRARY);
    if (!isKnown) return leftWhole(code, STALLED);
    const chunk = pruneTable(code, id, namesOf(this));
    return { code: chunk.code, map: null, meta: { seqfuse: { whole: code, pruned: chunk.pruned } } };
  }

  function showWarnings(context: Context): void {
    const modules = modulesOf(context).filter(isLoaded);
    const reasons = new Set(modules.flatMap(({ meta }) => meta.seqfuse?.warning ?? []));
    const unpruned = modules.map(({ id, code, meta }) => ({ id, code: meta.seqfuse?.whole ?? code }));
    for (const warning of reasons.size > 0 ? reasons : warningsFor(unpruned)) context.warn(warning);
  }

  function buildEnd(this: Context, error?: unknown): void {
    if (error || isServing()) return;
    showWarnings(this);
    // Another plugin may have added a module after the table was written.
    const missing = modulesOf(this).flatMap(({ id, meta: { seqfuse } }) => {
      if (!seqfuse) return [];
      const stillUnused = pruneTable(seqfuse.whole, id, namesOf(this)).pruned;
      return seqfuse.pruned.filter((name) => !stillUnused.includes(name));
    });
    if (missing.length === 0) return;
    this.error(
      `${PLUGIN_NAME}: a module joined the build too late to be read; add ${JSON.stringify(missing)} to prune`,
    );
  }

  // The table depends on the other modules, so a rebuild must write it anew. The hook of the CommonJS plugin waits for
  // a cached module's imports, and so would wait for the table, which waits for the program. Answering first, and for
  // every file of the library, keeps that hook from being asked.
  const shouldTransformCachedModule = { order: 'pre', handler: ({ id }: ModuleInfo) => isLibraryFile(id) || null };

  return Object.assign(plugin, { transform, buildEnd, shouldTransformCachedModule });
}
