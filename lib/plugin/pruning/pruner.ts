// The part of `prune` that all bundlers share. The `in-…` files beside this one each list a build's modules for one
// bundler.
import { refuse } from '../../engine/checks.js';
import { DEPENDENCIES, type Fuser } from '../fuser.js';
import { PLUGIN_NAME, type Options } from '../options.js';
import { namesIn, type BundledModule, type Names } from './names.js';
import { hasTable, isLibraryFile, isMethod, pruneTable } from './tables.js';

export const nothingIsPruned = (reason: string) => `nothing is pruned, as ${reason}`;

/** The warning for a build that hands the library to other builds, as with Module Federation. */
export const SHARES_LIBRARY = nothingIsPruned('the build shares seqfuse with others, which may call any method');

const IMPORTS_LIBRARY = /\b(?:from|import|require)\s*\(?\s*["'`]seqfuse["'`/]/;

/** The name of the installed package that a file belongs to. */
const packageNameOf = (id: string) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];

export interface Pruner {
  /** The methods to keep: those that the user's modules name, and those that the `prune` option lists. */
  readonly namesOf: (modules: readonly BundledModule[]) => Names;
  /** A warning for each dependency that imports the library and names a method which is left out. */
  readonly warningsFor: (modules: readonly BundledModule[]) => string[];
}

/** Undefined if the options ask for no pruning. */
export function prunerOf({ prune }: Options = {}, { peers, wants }: Fuser): Pruner | undefined {
  if (!prune) return;
  const listed = prune === true ? [] : [...prune];
  for (const name of listed) {
    if (!isMethod(name)) refuse(PLUGIN_NAME, 'names of methods of Seq or AsyncSeq for prune', name);
  }

  // A rebuild parses only the modules that have changed.
  const lastRead = new Map<string, { code: string; names: Names }>();

  function namesInModule(module: BundledModule): Names {
    const { id, code } = module;
    const last = lastRead.get(id);
    const names = last?.code === code ? last.names : namesIn(module, peers);
    lastRead.set(id, { code, names });
    return names;
  }

  /**
   * True for a module whose names count: any outside node_modules, even if `exclude` matches it, and a dependency that
   * the options ask to fuse.
   */
  const isProgram = ({ id, code }: BundledModule) => (!DEPENDENCIES.test(id) || wants(code, id)) && !isLibraryFile(id);

  function namesOf(modules: readonly BundledModule[]): Names {
    const all = modules.filter(isProgram).map(namesInModule);
    return {
      own: new Set([...listed, ...all.flatMap(({ own }) => [...own].filter(isMethod))]),
      inLoops: new Set(all.flatMap(({ inLoops }) => [...inLoops].filter(isMethod))),
      extendsSeq: all.some(({ extendsSeq }) => extendsSeq),
    };
  }

  function warningsFor(modules: readonly BundledModule[]): string[] {
    const unread = modules.filter((module) => !isProgram(module) && !isLibraryFile(module.id));
    const importers = modules.filter(({ id, code }) => IMPORTS_LIBRARY.test(code) && !isLibraryFile(id));
    const packages = new Set(importers.flatMap(({ id }) => packageNameOf(id) ?? []));
    if (packages.size === 0) return [];

    const kept = namesOf(modules);
    const tables = modules.filter(({ code, id }) => hasTable(code, id));
    const pruned = new Set(tables.flatMap(({ code, id }) => pruneTable(code, id, kept).pruned));
    return [...packages].flatMap((name) => {
      const files = unread.filter(({ id }) => packageNameOf(id) === name).map(namesInModule);
      const missing = [...pruned].filter((method) =>
        files.some(({ own, inLoops }) => own.has(method) || inLoops.has(method)),
      );
      if (missing.length === 0) return [];
      return `${name} imports seqfuse and may call methods that are pruned; add ${JSON.stringify(missing.sort())} to prune`;
    });
  }

  return { namesOf, warningsFor };
}
