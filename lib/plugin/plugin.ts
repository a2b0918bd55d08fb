// Hands the transform to each bundler.
import { extname } from 'node:path';
import type { UnpluginBuildContext, UnpluginInstance, UnpluginOptions } from 'unplugin';
import { isLanguage, languageOf, SCRIPT, type Language } from './languages.js';
import { checkOptions, type Options } from './options.js';
import { loadPeers } from './peers.js';
import { transform } from './transform.js';
import { versionCheck } from './versions.js';
import { INTERNAL_ENTRY, MAIN_ENTRY } from './writing/output.js';

const DEPENDENCIES = /[\\/]node_modules[\\/]/;

type Pass = 'pre' | 'post';

interface WebpackLoading {
  readonly loaders: readonly { readonly path: string }[];
  readonly _module?: { readonly type: string };
}

/**
 * A file is read before TypeScript and JSX are compiled, so that reported lines are the author's. But ts-loader would
 * then check the types of the loops, which have none. A script that webpack takes as an asset is not read at all.
 */
function passFor(context: UnpluginBuildContext): Pass | undefined {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== 'webpack') return 'pre';
  const { loaders, _module } = native.loaderContext as unknown as WebpackLoading;
  if (_module?.type.startsWith('asset')) return;
  return loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path)) ? 'post' : 'pre';
}

export function forBundlers(options: Options = {}): UnpluginInstance<undefined> {
  checkOptions(options);
  const { include = SCRIPT, exclude = DEPENDENCIES, report } = options;
  const peers = loadPeers();

  function pluginFor(pass: Pass): UnpluginOptions {
    const checkVersion = versionCheck();
    let esbuildLoaders: Record<string, string> = {};

    function languageIn(id: string): Language | undefined {
      const loader = esbuildLoaders[extname(id)] ?? 'default';
      if (loader === 'default') return languageOf(id);
      return isLanguage(loader) ? loader : undefined;
    }

    return {
      name: pass === 'pre' ? 'seqfuse' : 'seqfuse:after-ts-loader',
      enforce: pass,
      transform: {
        filter: { id: { include, exclude }, code: MAIN_ENTRY },
        handler(code, id) {
          const language = languageIn(id);
          if (!language || passFor(this) !== pass) return;
          const file = id.replace(/\?.*/, '');
          const { sites, result } = transform(code, { file, language, peers });
          if (result) checkVersion(file);
          for (const site of sites) report?.(site);
          return result;
        },
      },
      esbuild: {
        config: ({ loader = {} }) => void (esbuildLoaders = loader),
        loader: (_, id) => languageIn(id)!,
      },
      // Vite's scan does not see the private entry. Bundled ahead together, the two share one engine.
      vite: { config: () => ({ optimizeDeps: { include: [MAIN_ENTRY, INTERNAL_ENTRY] } }) },
    };
  }

  return peers.unplugin.createUnplugin<undefined>((_, { framework }) =>
    framework === 'webpack' ? [pluginFor('pre'), pluginFor('post')] : pluginFor('pre'),
  );
}
