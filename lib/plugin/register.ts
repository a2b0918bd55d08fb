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
 * True if this version of Node has a `registerHooks` that is safe to use. In earlier ones it leaves imported CommonJS
 * files without `require.cache`, and fails beside a hook from `module.register`, such as tsx's.
 */
function hasSoundHooks(version: string): boolean {
  const mendedInLine: Record<number, string> = { 22: '22.22.3', 24: '24.11.1' };
  return !isOlder(version, mendedInLine[parseInt(version)] ?? '25.1.0');
}

/**
 * Registers `hook` again after every later call of `module.register`, so that it is the last to get each module's text.
 * Otherwise ts-node would be handed the loops, and would reject them for having no types.
 */
function keepLast(hook: URL): void {
  const register = Module.register.bind(Module) as (...args: unknown[]) => void;
  Module.register = (...args: unknown[]) => {
    register(...args);
    register(hook);
  };
  Module.syncBuiltinESMExports();
}

/** Uses `module.register`, which runs the hook on a thread of its own. Later versions of Node deprecate it. */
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
  // Deno has no `module.register`, and hangs if a preloaded module calls `registerHooks`.
  sayNothingIsFused('seqfuse/register does not support Deno');
} else if (registerHooks && hasSoundHooks(process.versions.node)) {
  // Load the peers before the hook is in place. Loading them from inside the hook would run the hook again.
  loadPeers();
  registerHooks({ load: (url, context, next) => fuseModule(url, next(url, context)) });
} else {
  registerOnThread();
}
