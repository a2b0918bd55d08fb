// Pruning in Rollup and Vite. The chunk that has a table waits until the rest of the program is loaded.
import type { Fuser } from '../fuser.js';
import { PLUGIN_NAME, type NamedPlugin } from '../options.js';
import type { BundledModule, Pruner } from './pruner.js';
import { CHUNK, hasTable, isLibraryFile, pruneTable } from './tables.js';

interface ModuleInfo {
  readonly id: string;
  /** Null for an external, and for a module that is still loading. */
  readonly code: string | null;
  readonly isEntry: boolean;
  /** Rolldown, which Vite 8 builds with, does not have this. */
  readonly isExternal?: boolean;
  readonly importedIds: readonly string[];
  readonly dynamicallyImportedIds: readonly string[];
  readonly meta: { readonly seqfuse?: { readonly whole: string; readonly pruned: readonly string[] } };
}

interface Context {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): ModuleInfo | null;
  load(options: { id: string; resolveDependencies: boolean }): Promise<ModuleInfo | null>;
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  error(message: string): never;
}

type Transform = (this: Context, code: string, id: string, ...rest: unknown[]) => unknown;

/** It may also match in a comment or a string, which costs only a look-up. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(?:\/\*[^]*?\*\/\s*)*["'`]([^"'`\n]+)/g;

const modulesOf = (context: Context) => [...context.getModuleIds()].flatMap((id) => context.getModuleInfo(id) ?? []);

const isLoaded = (module: ModuleInfo): module is ModuleInfo & BundledModule => typeof module.code === 'string';

const isSurelyBundled = (module: ModuleInfo | null) =>
  !!module && (isLoaded(module) || module.isEntry || module.isExternal === false);

/** Loading an external fails the build, and in Rolldown only resolving an import again tells whether it is one. */
async function bundledImportsOf(context: Context, module: ModuleInfo): Promise<string[]> {
  const imported = [...module.importedIds, ...module.dynamicallyImportedIds];
  const sure = imported.filter((id) => isSurelyBundled(context.getModuleInfo(id)));
  if (sure.length === imported.length || module.isExternal !== undefined) return sure;

  const specifiers = Array.from((module.code ?? '').matchAll(SPECIFIER), (match) => match[1]!);
  const targets = await Promise.all(specifiers.map((name) => context.resolve(name, module.id).catch(() => null)));
  return imported.filter((id) => sure.includes(id) || targets.some((target) => target?.id === id && !target.external));
}

/** The library's own files are passed over, as they are waiting for this. */
async function loadProgram(context: Context): Promise<void> {
  const seen = new Set<string>();

  async function loadWithImports(id: string): Promise<void> {
    if (seen.has(id)) return;
    seen.add(id);
    const module = isLibraryFile(id) ? null : await context.load({ id, resolveDependencies: true });
    if (module) await Promise.all((await bundledImportsOf(context, module)).map(loadWithImports));
  }

  // Other plugins may add entries meanwhile.
  for (;;) {
    const unseen = modulesOf(context).filter((module) => isSurelyBundled(module) && !seen.has(module.id));
    if (unseen.length === 0) return;
    await Promise.all(unseen.map(({ id }) => loadWithImports(id)));
  }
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
  const namesOf = (context: Context) => pruner.namesOf(modulesOf(context).filter(isLoaded));

  async function transform(this: Context, code: string, id: string, ...rest: unknown[]): Promise<unknown> {
    if (isServing() || !hasTable(code, id)) return wants(code, id) ? fuse.call(this, code, id, ...rest) : null;
    await loadProgram(this);
    const chunk = pruneTable(code, id, namesOf(this));
    return { code: chunk.code, map: null, meta: { seqfuse: { whole: code, pruned: chunk.pruned } } };
  }

  /** Another plugin may add a module after the table was written. */
  function buildEnd(this: Context, error?: unknown): void {
    if (error || isServing()) return;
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

  // The table depends on the other modules, so a rebuild must write it anew.
  const shouldTransformCachedModule = ({ id }: ModuleInfo) => CHUNK.test(id) || null;

  return Object.assign(plugin, { transform, buildEnd, shouldTransformCachedModule });
}
