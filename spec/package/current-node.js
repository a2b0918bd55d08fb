// The newest line of Node, for the tests that try the library there as well as on the Node that runs them.
import { existsSync } from 'node:fs';
import { here } from './consumer.js';

const CURRENT_LINE = 26;
const FROM_CONDA_FORGE = here('node_modules/.cache/node/bin/node');

function findCurrentNode() {
  if (process.env.CURRENT_NODE) return process.env.CURRENT_NODE;
  if (parseInt(process.versions.node) >= CURRENT_LINE) return process.execPath;
  return existsSync(FROM_CONDA_FORGE) ? FROM_CONDA_FORGE : undefined;
}

export const CURRENT_NODE = findCurrentNode();

/** A test's options: it is skipped where its runtime was not found. The workflows run all tests on that line too. */
export const needing = (runtime) => ({ skip: !runtime && `set CURRENT_NODE to the path of Node ${CURRENT_LINE}` });
