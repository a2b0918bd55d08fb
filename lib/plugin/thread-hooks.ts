// The hook for `module.register`, which runs it on a thread of its own.
import { readFileSync } from 'node:fs';
import Module, { type LoadFnOutput, type LoadHook, type LoadHookContext } from 'node:module';
import { candidateText, fuseModule } from './module-hooks.js';
import { importPeers } from './peers.js';

/**
 * Adds the text of a CommonJS file, which Node usually leaves out for `require` to read. If other code has called
 * `registerHooks`, the versions of Node that use this hook throw when that text is missing. The sign of that case is
 * `conditions` in the context.
 */
function withSource(url: string, context: LoadHookContext, loaded: LoadFnOutput): LoadFnOutput {
  const isNeeded = 'registerHooks' in Module && 'conditions' in context && url.startsWith('file:');
  return isNeeded && loaded.source == null ? { ...loaded, source: readFileSync(new URL(url)) } : loaded;
}

/**
 * The URLs that this hook is loading. `keepLast` may have registered the hook several times, and then each registration
 * calls the one before. Only the outermost call fuses.
 */
const loading = new Set<string>();

export const load: LoadHook = async (url, context, nextLoad) => {
  if (loading.has(url)) return nextLoad(url, context);
  loading.add(url);
  try {
    const loaded = await nextLoad(url, context);
    if (candidateText(url, loaded)) await importPeers();
    return fuseModule(url, withSource(url, context, loaded));
  } finally {
    loading.delete(url);
  }
};
