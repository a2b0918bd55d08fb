// The plugin as a hook of Node's module loader.
import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { MEASURING_COVERAGE, nodeMeasuresCoverage } from './coverage.js';
import { DEPENDENCIES, fuserOf, type Fuser } from './fuser.js';
import { languageOf } from './languages.js';
import { linkedMapOf } from './source-map.js';
import { MAIN_ENTRY } from './writing/output.js';

let fuser: Fuser | undefined;

/** The text of a module, if it may have a pipeline. */
export function candidateText(url: string, { format, source }: LoadFnOutput): string | undefined {
  if (!source || !format?.startsWith('module') || !url.startsWith('file:') || DEPENDENCIES.test(url)) return;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return code.includes(MAIN_ENTRY) ? code : undefined;
}

/** The module with its pipelines fused. Types stay in, for Node or tsx to strip. */
export function fuseModule(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const code = candidateText(url, loaded);
  if (!code) return loaded;
  const file = fileURLToPath(url);
  fuser ??= fuserOf();
  const language = languageOf(file) ?? 'js';
  const leftBecause = nodeMeasuresCoverage() ? MEASURING_COVERAGE : undefined;
  const result = fuser.fuse({ code, file, language, leftBecause, copy: url, inputMap: linkedMapOf(code, file) });
  return result ? { ...loaded, source: `${result.code}//# sourceMappingURL=${result.map.toUrl()}\n` } : loaded;
}
