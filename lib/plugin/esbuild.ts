import type { OnLoadArgs, PluginBuild } from 'esbuild';
import { dirname, extname } from 'node:path';
import type { UnpluginContext, UnpluginOptions } from 'unplugin';
import { ignore } from '../engine/checks.js';
import { setUpBun, type BunLoader } from './bun.js';
import type { Declined } from './decline.js';
import { fuserOf, type Fuser } from './fuser.js';
import { isLanguage, languageOf, withoutQuery, type Language } from './languages.js';
import { internalEntryFor } from './linking.js';
import type { EsbuildPlugin, Options } from './options.js';
import { isSurvey } from './pruning/esbuild-survey.js';
import { setUpPruning } from './pruning/in-esbuild.js';
import { prunerOf } from './pruning/pruner.js';
import { linkedMapOf } from './source-map.js';
import { reportTakenFiles } from './taken-files.js';
import type { Transformed } from './transform.js';

export type { Options, Site } from './options.js';

/**
 * Makes a function that tells where a file's loops import their helpers from. The answer is kept for each folder until
 * the next build, because `build.resolve` reads the folder anew at every call.
 */
function linkerFor(build: PluginBuild): (file: string) => Promise<string | Declined> {
  const byFolder = new Map<string, Promise<string | Declined>>();
  build.onStart(() => byFolder.clear());
  return (file) => {
    const from = { kind: 'import-statement', importer: file, resolveDir: dirname(file) } as const;
    const entry =
      byFolder.get(from.resolveDir) ?? internalEntryFor(async (name) => (await build.resolve(name, from)).path);
    byFolder.set(from.resolveDir, entry);
    return entry;
  };
}

/**
 * The language in which esbuild parses a file. Undefined for a Vue or Svelte file: only one esbuild plugin can load
 * each file, and that must be the one that compiles it.
 */
function languageIn(build: PluginBuild, id: string): Language | undefined {
  const loader = build.initialOptions.loader?.[extname(id)] ?? 'default';
  const language = loader === 'default' ? languageOf(id) : loader;
  return isLanguage(language) ? language : undefined;
}

function pluginFor(build: PluginBuild, { filter, fuse }: Fuser): UnpluginOptions {
  const internalEntryOf = linkerFor(build);

  async function handler(this: UnpluginContext, code: string, id: string): Promise<Transformed['result']> {
    const [file, language] = [withoutQuery(id), languageIn(build, id)];
    if (!language) return;
    const internalEntry = await internalEntryOf(file);
    const warn = (message: string) => this.warn(message);
    // esbuild reads only a file's last source map, so the new one has to include the file's own.
    return fuse({ code, file, language, internalEntry, copy: id, warn, inputMap: linkedMapOf(code, file) });
  }

  return { name: 'seqfuse', transform: { filter, handler }, esbuild: { loader: (_, id) => languageIn(build, id)! } };
}

/** Keeps the plugin from loading a file that is imported as data, as with `with { type: 'text' }`. */
function forScriptsOnly(build: PluginBuild): PluginBuild {
  const isScript = (args: OnLoadArgs) => !args.with?.type;
  return {
    ...build,
    onLoad: (options, load) => build.onLoad(options, (args) => (isScript(args) ? load(args) : undefined)),
  };
}

function setUpFusing(build: PluginBuild, fuser: Fuser): unknown {
  const { createEsbuildPlugin } = fuser.peers.unplugin;
  return createEsbuildPlugin(() => pluginFor(build, fuser))(undefined).setup(forScriptsOnly(build));
}

/** The plugin for esbuild and Bun, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): EsbuildPlugin {
  const fuser = fuserOf(options);
  const pruner = prunerOf(options, fuser);

  function setup(build: PluginBuild | BunLoader): unknown {
    if (!('initialOptions' in build)) return setUpBun(build, fuser);
    if (isSurvey(build)) return setUpFusing(build, fuserOf({ ...options, report: ignore }));
    // `Bun.build` imitates esbuild, but can neither run a second build nor list the files of its own.
    if (!('config' in build)) {
      if (pruner) setUpPruning(build, pruner, (path) => !!languageIn(build, path));
      reportTakenFiles(build, fuser, (path) => languageIn(build, path));
    }
    return setUpFusing(build, fuser);
  }

  return { name: 'seqfuse', setup };
}
