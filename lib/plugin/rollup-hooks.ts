// The part of the plugin that Rollup and Vite share.
import type { UnpluginOptions } from 'unplugin';
import type { Fuser } from './fuser.js';
import { languageOf, withoutQuery } from './languages.js';
import { internalEntryFor } from './linking.js';
import type { Transformed } from './transform.js';

interface RollupContext {
  /** Vite's environment that the file is for, such as `client` or `ssr`. */
  readonly environment?: { readonly name: string; readonly config?: { readonly isWorker?: boolean } };
  warn(message: string): void;
  resolve(name: string, importer: string): Promise<{ id: string } | null>;
  getModuleInfo(id: string): { attributes?: { type?: string } } | null;
}

/**
 * True for a file that is imported as data, as with `with { type: 'text' }`. Vite's dev server cannot tell, and throws.
 */
function isData(context: RollupContext, id: string): boolean {
  try {
    return !!context.getModuleInfo(id)?.attributes?.type;
  } catch {
    return false;
  }
}

/** The hooks that fuse each file. Whenever `reasonToPause` returns a reason, the file is reported but left as it is. */
export function rollupHooks({ filter, fuse }: Fuser, reasonToPause?: () => string | undefined): UnpluginOptions {
  const components = new Set<string>();

  async function handler(this: unknown, code: string, id: string): Promise<Transformed['result']> {
    const [context, file, language] = [this as RollupContext, withoutQuery(id), languageOf(id)];
    // Vite passes the TypeScript of a component through the plugins again, under an id with a query. That script has
    // already been fused as a part of the whole file.
    if (!language || isData(context, id) || (id !== file && components.has(file))) return;
    if (language === 'component') components.add(file);
    const internalEntry = await internalEntryFor(async (name) => (await context.resolve(name, id))?.id);
    const copy = [context.environment?.name, context.environment?.config?.isWorker, id].join();
    const warn = (message: string) => context.warn(message);
    return fuse({ code, file, language, internalEntry, copy, warn, leftBecause: reasonToPause?.() });
  }

  // `pre` runs the plugin before TypeScript and JSX are compiled, so that the reported lines are the author's.
  return { name: 'seqfuse', enforce: 'pre', transform: { filter, handler } };
}
