// The hook for `module.register`, which runs it on a thread of its own.
import { readFileSync } from 'node:fs';
import Module, { type LoadFnOutput, type LoadHook, type LoadHookContext } from 'node:module';
import { candidateText, fuseModule } from './module-hooks.js';
import { importPeers } from './peers.js';

/**
 * Node leaves the text of a CommonJS file for `require` to read. Under someone's `registerHooks`, the versions of Node
 * that get this hook then throw. They pass `conditions` only in that case.
 */
function withSource(url: string, context: LoadHookContext, loaded: LoadFnOutput): LoadFnOutput {
  const isNeeded = 'registerHooks' in Module && 'conditions' in context && url.startsWith('file:');
  return isNeeded && loaded.source == null ? { ...loaded, source: readFileSync(new URL(url)) } : loaded;
}

/** The hook may be registered several times. Only the last registration fuses, and it is the first to be called. */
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
