// `node --import seqfuse/register app.js` fuses the pipelines of each module as it loads.
import Module, { type LoadFnOutput } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isOlder, ownFile, packageOf } from '../node/peers.js';
import { Bun, setUpBun } from './bun.js';
import { fuserOf, sayNothingIsFused } from './fuser.js';
import { fuseModule } from './module-hooks.js';
import { loadPeers } from './peers.js';
import { MAIN_ENTRY } from './writing/output.js';

type NextLoad = (url: string, context: object) => LoadFnOutput;
type RegisterHooks = (hooks: { load: (url: string, context: object, next: NextLoad) => LoadFnOutput }) => void;

const HOOKS_FILE = 'dist/esm/plugin/thread-hooks.js';

/**
 * Before these versions, `registerHooks` takes `require.cache` from an imported CommonJS file, and fails beside a hook
 * of the older kind, such as tsx's.
 */
function hasSoundHooks(version: string): boolean {
  const mendedInLine: Record<number, string> = { 22: '22.22.3', 24: '24.11.1' };
  return !isOlder(version, mendedInLine[parseInt(version)] ?? '25.1.0');
}

/**
 * The hook that was registered last gets a module's text last. ts-node checks the types of whatever it is handed, and
 * the loops have none. So this hook is registered again after each later one.
 */
function keepLast(hook: URL): void {
  const register = Module.register.bind(Module) as (...args: unknown[]) => void;
  Module.register = (...args: unknown[]) => {
    register(...args);
    register(hook);
  };
  Module.syncBuiltinESMExports();
}

/** This is the older kind of hook, which later versions of Node deprecate. */
function registerOnThread(): void {
  const hook = pathToFileURL(join(packageOf(MAIN_ENTRY, ownFile())!.folder, HOOKS_FILE));
  try {
    Module.register(hook);
    keepLast(hook);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_ACCESS_DENIED') throw error;
    sayNothingIsFused(`Node ${process.versions.node} needs --allow-worker to run the hook`);
  }
}

const { registerHooks } = Module as { registerHooks?: RegisterHooks };
if (Bun) {
  Bun.plugin({ name: 'seqfuse', setup: (loader) => setUpBun(loader, fuserOf()) });
} else if (process.versions.deno) {
  // Deno has no hooks of the older kind, and one of the newer kind in a preloaded module makes it hang.
  sayNothingIsFused('seqfuse/register does not support Deno');
} else if (registerHooks && hasSoundHooks(process.versions.node)) {
  // The peers load now, as a hook that loaded them would call itself.
  loadPeers();
  registerHooks({ load: (url, context, next) => fuseModule(url, next(url, context)) });
} else {
  registerOnThread();
}
