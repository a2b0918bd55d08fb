// An esbuild plugin cannot see which modules a build has. So a second build, the survey, runs only to list them.
import type { BuildContext, BuildOptions, BuildResult, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { ignore } from '../../engine/checks.js';
import type { BundledModule } from './names.js';

const surveys = new WeakSet<BuildOptions>();

/** True for a survey, in which this plugin only fuses. */
export const isSurvey = (build: PluginBuild) => surveys.has(build.initialOptions);

const textOf = (contents: string | Uint8Array) =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents);

const BUILT_IN_LOADERS: Record<string, string> = { '.json': 'json', '.txt': 'text' };

const isDataLoader = (loader: string | undefined) => loader === 'json' || loader === 'text';

/** The hooks that a plugin registers when the survey sets it up. */
interface Hooks {
  readonly starts: (() => unknown)[];
  readonly ends: ((result: BuildResult) => unknown)[];
  /** True if it resolves or loads modules. */
  takesPart: boolean;
}

export interface Listing {
  readonly modules: readonly BundledModule[];
  /** The paths of the entry points that no module of the build imports. */
  readonly entries: readonly string[];
}

/** What a plugin's `onEnd` gets from a survey. With no files in it, the plugin cannot process any output twice. */
function emptyResult(): BuildResult {
  return { errors: [], warnings: [], outputFiles: [], metafile: { inputs: {}, outputs: {} }, mangleCache: undefined };
}

/**
 * The build's plugins are set up once more for the survey, and disposed of with the real build. One that resolves or
 * loads may prepare for that in `onStart` and clean up in `onEnd`, so its second set-up gets those calls too:
 *
 * - `onStart` as the real build starts. Any later, it could reset state that the real build is using.
 * - `onEnd` as the survey ends. Any later, it could overwrite what the first set-up has written.
 *
 * The `onStart` and `onEnd` of any other plugin serve the output, and are not called twice.
 */
export class Survey {
  private readonly hooks: Hooks[] = [];
  private readonly disposers: (() => void)[] = [];
  private context: Promise<BuildContext> | undefined;
  private modules: BundledModule[] = [];

  constructor(
    private readonly build: PluginBuild,
    private readonly isScript: (path: string) => boolean,
  ) {
    // The real build reports whatever is wrong with a plugin, so the failures of its second set-up are dropped here.
    build.onStart(() => this.start().catch(ignore));
    build.onDispose(() => this.dispose());
  }

  async list(): Promise<Listing> {
    const { stdin, absWorkingDir = process.cwd() } = this.build.initialOptions;
    this.modules = stdin ? [{ id: `stdin.${stdin.loader ?? 'js'}`, code: textOf(stdin.contents) }] : [];
    const context = await this.context!;
    const { metafile } = await context.rebuild().finally(() => this.end());
    const { inputs, outputs } = metafile!;
    const imported = new Set(Object.values(inputs).flatMap(({ imports }) => imports.map(({ path }) => path)));
    const entries = Object.values(outputs)
      .flatMap(({ entryPoint }) => entryPoint ?? [])
      .filter((path) => !imported.has(path));
    return { modules: this.modules, entries: entries.map((path) => resolve(absWorkingDir, path)) };
  }

  private async start(): Promise<void> {
    this.context ??= this.createContext();
    await this.context;
    await Promise.all(this.hooksToCall().flatMap(({ starts }) => starts.map((start) => start())));
  }

  private async end(): Promise<void> {
    const ends = this.hooksToCall().flatMap((hooks) => hooks.ends);
    for (const end of ends) await Promise.resolve(emptyResult()).then(end).catch(ignore);
  }

  private dispose(): void {
    this.context?.then((context) => context.dispose()).catch(ignore);
    for (const dispose of this.disposers) Promise.resolve().then(dispose).catch(ignore);
  }

  private hooksToCall(): Hooks[] {
    return this.hooks.filter(({ takesPart, starts }) => takesPart && starts.length > 0);
  }

  private createContext(): Promise<BuildContext> {
    const { initialOptions, esbuild } = this.build;
    const { plugins = [] } = initialOptions;
    const last = { name: 'seqfuse:prune', setup: (second: PluginBuild) => this.noteOtherFiles(second) };
    const options = { ...initialOptions, plugins: [...plugins.map((plugin) => this.observed(plugin)), last] };
    surveys.add(options);
    return esbuild.context(options);
  }

  private observed(plugin: Plugin): Plugin {
    const hooks: Hooks = { starts: [], ends: [], takesPart: false };
    this.hooks.push(hooks);
    const setup = (second: PluginBuild) =>
      plugin.setup({
        ...second,
        onStart: (start) => void hooks.starts.push(start),
        onEnd: (end) => void hooks.ends.push(end),
        onDispose: (dispose) => void this.disposers.push(dispose),
        onResolve: (options, callback) => {
          hooks.takesPart = true;
          second.onResolve(options, callback);
        },
        onLoad: (options, load) => {
          hooks.takesPart = true;
          second.onLoad(options, async (args) => this.noteLoaded(args, await load(args)));
        },
      });
    return { name: plugin.name, setup };
  }

  private noteLoaded(args: OnLoadArgs, result: OnLoadResult | null | undefined): typeof result {
    const { contents, loader = 'js' } = result ?? {};
    const isData = isDataLoader(loader === 'default' ? this.loaderOf(args) : loader);
    const isCode = /^(?:[jt]sx?|default)$/.test(loader);
    if (contents && (isCode || isData)) this.modules.push({ id: args.path, code: textOf(contents), isData });
    return result;
  }

  /** The loader that esbuild would use for a file. Undefined may stand for any that is not for data. */
  private loaderOf({ path, with: attributes }: OnLoadArgs): string | undefined {
    const extension = extname(path);
    return attributes?.type ?? this.build.initialOptions.loader?.[extension] ?? BUILT_IN_LOADERS[extension];
  }

  /** Notes the files that no plugin has loaded. It is set up last, so that no other plugin undoes its options. */
  private noteOtherFiles(second: PluginBuild): void {
    Object.assign(second.initialOptions, { write: false, logLevel: 'silent', metafile: true });
    second.onLoad({ filter: /./, namespace: 'file' }, async (args) => {
      const { path } = args;
      const isData = isDataLoader(this.loaderOf(args));
      if (isData || this.isScript(path)) this.modules.push({ id: path, code: await readFile(path, 'utf8'), isData });
      return undefined;
    });
  }
}
