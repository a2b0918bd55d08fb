// `node --import seqfuse/register app.js` fuses the pipelines of each module as it loads.
import Module, { type LoadFnOutput } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ownFile, packageOf } from '../node/peers.js';
import { fuseModule } from './module-hooks.js';
import { loadPeers } from './peers.js';
import { MAIN_ENTRY } from './writing/output.js';

type NextLoad = (url: string, context: object) => LoadFnOutput;
type RegisterHooks = (hooks: { load: (url: string, context: object, next: NextLoad) => LoadFnOutput }) => void;

const HOOKS_FILE = 'dist/esm/plugin/module-hooks.js';

const { registerHooks } = Module as { registerHooks?: RegisterHooks };
if (registerHooks) {
  // The peers load now, as a hook that loaded them would call itself.
  loadPeers();
  registerHooks({ load: (url, context, next) => fuseModule(url, next(url, context)) });
} else {
  // Node 20 has only this older kind of hook, which later versions deprecate.
  Module.register(pathToFileURL(join(packageOf(MAIN_ENTRY, ownFile())!.folder, HOOKS_FILE)));
}
