import { VERSION } from '../version.generated.js';
import { joinVitest, MEASURING_COVERAGE, viteMeasuresCoverage } from './coverage.js';
import type { ResolvedViteConfig, VitestContext } from './coverage.js';
import { fuserOf } from './fuser.js';
import type { NamedPlugin, Options } from './options.js';
import { withPruning } from './pruning/in-rollup.js';
import { prunerOf } from './pruning/pruner.js';
import { rollupHooks } from './rollup-hooks.js';
import { INTERNAL_ENTRY, MAIN_ENTRY } from './writing/output.js';

export type { Options, Site } from './options.js';

interface ViteConfig {
  readonly resolve?: { readonly alias?: readonly { find: string | RegExp }[] | Record<string, string> };
}

function aliasesLibrary({ resolve: { alias = [] } = {} }: ViteConfig): boolean {
  const patterns = Symbol.iterator in alias ? alias.map(({ find }) => find) : Object.keys(alias);
  return patterns.some((find) => (typeof find === 'string' ? find === MAIN_ENTRY : MAIN_ENTRY.search(find) >= 0));
}

/** The plugin for Vite, which turns pipelines into loops at build time. */
export default function seqfuse(options?: Options): NamedPlugin {
  const fuser = fuserOf(options);
  const pruner = prunerOf(options, fuser);

  let resolved: ResolvedViteConfig | undefined;
  const reasonToPause = () => (resolved && viteMeasuresCoverage(resolved) ? MEASURING_COVERAGE : undefined);

  function configResolved(given: ResolvedViteConfig): void {
    resolved = given;
  }

  /** Vitest keeps transformed files between runs, so its key must have all that decides what the plugin writes. */
  function configureVitest(context: VitestContext): void {
    joinVitest(context, ({ id, sourceCode }) => {
      if (!fuser.wants(sourceCode, id)) return undefined;
      // A file that came from the cache would be missing from the report.
      if (fuser.isReporting) return false;
      return `seqfuse ${VERSION} ${reasonToPause() ?? 'fused'}`;
    });
  }

  function create(): NamedPlugin {
    const plugin = fuser.peers.unplugin.createVitePlugin(() => rollupHooks(fuser, reasonToPause))(
      undefined,
    ) as NamedPlugin;
    return withPruning(plugin, fuser, pruner, () => resolved?.command === 'serve');
  }

  function config(given: ViteConfig): object {
    return {
      // Vite scans the user's source for dependencies before the plugin adds its import of `seqfuse/internal`. Meeting
      // that import later would make Vite reload the page.
      optimizeDeps: { include: aliasesLibrary(given) ? [] : [MAIN_ENTRY, INTERNAL_ENTRY] },
      // A build bundles workers apart, with plugins of their own.
      worker: { plugins: () => [create()] },
    };
  }

  return Object.assign(create(), { config, configResolved, configureVitest });
}
