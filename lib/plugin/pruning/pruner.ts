// The part of `prune` that all bundlers share. Each of the others finds the modules of a build in its own way.
import { refuse } from '../../engine/checks.js';
import { DEPENDENCIES, type Fuser } from '../fuser.js';
import { PLUGIN_NAME, type Options } from '../options.js';
import { namesIn, type Names } from './names.js';
import { isLibraryFile, isMethod } from './tables.js';

export interface BundledModule {
  readonly id: string;
  readonly code: string;
}

export interface Pruner {
  /** The methods that the program in a bundle of these modules names, with those that the option lists. */
  readonly namesOf: (modules: readonly BundledModule[]) => Names;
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

  function namesInModule({ id, code }: BundledModule): Names {
    const last = lastRead.get(id);
    const names = last?.code === code ? last.names : namesIn(code, id, peers);
    lastRead.set(id, { code, names });
    return names;
  }

  /** A file that is excluded from fusing still counts, and so does a dependency that is included. */
  const isProgram = ({ id, code }: BundledModule) => (!DEPENDENCIES.test(id) || wants(code, id)) && !isLibraryFile(id);

  function namesOf(modules: readonly BundledModule[]): Names {
    const all = modules.filter(isProgram).map(namesInModule);
    return {
      own: new Set([...listed, ...all.flatMap(({ own }) => [...own].filter(isMethod))]),
      inLoops: new Set(all.flatMap(({ inLoops }) => [...inLoops].filter(isMethod))),
      extendsSeq: all.some(({ extendsSeq }) => extendsSeq),
    };
  }

  return { namesOf };
}
