// The part of `prune` that all bundlers share. Each of the others finds the modules of a build in its own way.
import { refuse } from '../../engine/checks.js';
import { DEPENDENCIES, type Fuser } from '../fuser.js';
import { PLUGIN_NAME, type Options } from '../options.js';
import { namesIn } from './names.js';
import { isLibraryFile, isMethod } from './tables.js';

export interface BundledModule {
  readonly id: string;
  readonly code: string;
}

export interface Pruner {
  /** The names of the methods that must stay in a bundle of these modules. */
  readonly namesToKeep: (modules: Iterable<BundledModule>) => Set<string>;
}

/** Undefined if the options ask for no pruning. */
export function prunerOf({ prune }: Options = {}, { peers, wants }: Fuser): Pruner | undefined {
  if (!prune) return;
  const listed = prune === true ? [] : [...prune];
  for (const name of listed) {
    if (!isMethod(name)) refuse(PLUGIN_NAME, 'names of methods of Seq or AsyncSeq for prune', name);
  }

  // A rebuild parses only the modules that have changed.
  const lastRead = new Map<string, { code: string; methods: string[] }>();

  function methodsNamedIn({ id, code }: BundledModule): string[] {
    const last = lastRead.get(id);
    if (last?.code === code) return last.methods;
    const methods = [...namesIn(code, id, peers)].filter(isMethod);
    lastRead.set(id, { code, methods });
    return methods;
  }

  /** A file that is excluded from fusing still counts, and so does a dependency that is included. */
  const isProgram = ({ id, code }: BundledModule) => (!DEPENDENCIES.test(id) || wants(code, id)) && !isLibraryFile(id);

  return { namesToKeep: (modules) => new Set([...listed, ...[...modules].filter(isProgram).flatMap(methodsNamedIn)]) };
}
