// The plugin as a hook of Node's module loader.
import type { LoadFnOutput, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { DEPENDENCIES, fuserOf, type Fuser } from './fuser.js';
import { languageOf } from './languages.js';
import { linkedMapOf } from './source-map.js';
import { MAIN_ENTRY } from './writing/output.js';

let fuser: Fuser | undefined;

/** The module with its pipelines fused. Types stay in, for Node or tsx to strip. */
export function fuseModule(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!source || !format?.startsWith('module') || !url.startsWith('file:') || DEPENDENCIES.test(url)) return loaded;

  const file = fileURLToPath(url);
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  if (!code.includes(MAIN_ENTRY)) return loaded;
  fuser ??= fuserOf();
  const result = fuser.fuse({ code, file, language: languageOf(file) ?? 'js', inputMap: linkedMapOf(code, file) });
  return result ? { ...loaded, source: `${result.code}//# sourceMappingURL=${result.map.toUrl()}\n` } : loaded;
}

/** For `module.register`, which runs it on another thread. */
export const load: LoadHook = async (url, context, nextLoad) => fuseModule(url, await nextLoad(url, context));
