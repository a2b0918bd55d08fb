// Other versions of Node, for the tests that try the library there as well as on the Node that runs them.
import { existsSync } from 'node:fs';
import { here } from './consumer.js';

const CURRENT_LINE = 26;

function fromCondaForge(folder) {
  const path = here(`node_modules/.cache/${folder}/bin/node`);
  return existsSync(path) ? path : undefined;
}

const ownIfCurrent = parseInt(process.versions.node) >= CURRENT_LINE ? process.execPath : undefined;

export const CURRENT_NODE = process.env.CURRENT_NODE || ownIfCurrent || fromCondaForge('node');

/** One whose `module.registerHooks` is not yet sound, such as 22.19. */
export const EARLY_NODE = process.env.EARLY_NODE || fromCondaForge('early-node');

/** A test's options: it is skipped where its runtime was not found. */
export const needing = (runtime) => ({
  skip: !runtime && `set CURRENT_NODE to the path of Node ${CURRENT_LINE}, and EARLY_NODE to that of Node 22.19`,
});
