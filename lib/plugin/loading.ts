// The part of the plugin that the webpack plugin and the loader share.
import type { SourceMapPayload } from 'node:module';
import { dirname } from 'node:path';
import { ownFile } from '../node/peers.js';
import type { Fuser } from './fuser.js';
import { languageOf, withoutQuery } from './languages.js';
import { internalEntryFor } from './linking.js';
import type { Options } from './options.js';
import type { Transformed } from './transform.js';

/** What webpack, Rspack and Turbopack give a loader as `this`, as far as it is used. */
export interface LoaderContext {
  readonly resource: string;
  readonly loaders: readonly { readonly path: string }[];
  readonly _module?: { readonly type: string; readonly layer?: string | null };
  readonly _compiler?: { readonly name?: string };
  getOptions(): Options;
  getResolve(options: { dependencyType: string }): (folder: string, name: string) => Promise<unknown>;
  emitWarning(warning: Error): void;
  addDependency(file: string): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

export async function fuseLoaded(
  loader: LoaderContext,
  { fuse }: Fuser,
  code: string,
  inputMap?: SourceMapPayload,
): Promise<Transformed['result']> {
  const [file, language] = [withoutQuery(loader.resource), languageOf(loader.resource)];
  if (!language) return;
  // With the plugin's own file as a dependency, upgrading seqfuse makes the bundler drop the loops that it has cached.
  loader.addDependency(ownFile());
  const internalEntry = await internalEntryFor((name) =>
    loader.getResolve({ dependencyType: 'esm' })(dirname(file), name),
  );
  const copy = [loader._compiler?.name, loader._module?.layer, loader.resource].join();
  const warn = (message: string) => loader.emitWarning(new Error(message));
  return fuse({ code, file, language, internalEntry, inputMap, copy, warn });
}
