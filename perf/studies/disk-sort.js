import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { atMost } from '../goals/bounds.js';
import { whole } from '../reporting/format.js';
import { trial } from '../trials/support/child.js';
import { idLine, inScratchFolder, writeRandomLines } from './scratch.js';

/** What a sort may take beyond its `memory`: a few items, and garbage. V8's young generation alone grows to 48 MB. */
const SLACK_MEGABYTES = 64;

export function sortMemory({ scriptScale }) {
  const cases = [
    ['strings of 1 MB', 1000, 4e6],
    ['strings of 1 MB, with a comparator', 200, 4e6],
    ['records by a Date', 2e6, 32e6],
    ['records with a comparator', 2e6, 32e6],
  ];
  const targets = cases.map(([kind, items, memory]) => {
    const count = Math.round(items * scriptScale);
    const { megabytes } = trial('sort-memory', [kind, count, memory]);
    const work = `memory: \`sortedOnDisk({ memory: ${memory / 1e6}e6 })\` of ${whole(count)} ${kind}`;
    return atMost(work, memory / 1e6 + SLACK_MEGABYTES, megabytes, ' MB');
  });
  const work = 'memory: `sortedOnDisk` refuses an item of 1 MB that contains itself';
  return [...targets, atMost(work, SLACK_MEGABYTES, trial('sort-memory', ['circular']).megabytes, ' MB')];
}

/** Only the long run has this: a file of ten times the memory that `sortedOnDisk` is allowed. */
export function hugeSort({ hugeSortMemory: memory }) {
  if (!memory) return [];
  return inScratchFolder((path) => {
    writeRandomLines(`${path}/ids`, (memory * 10) / 14, idLine);
    const { megabytes, isSorted } = trial('sort', [`${path}/ids`, memory]);
    assert.ok(isSorted, 'wrong result from sortedOnDisk');
    const fileMegabytes = statSync(`${path}/ids`).size / 1e6;
    const work = `\`sortedOnDisk\` of ${whole(fileMegabytes)} MB with \`memory: ${memory / 1e6}e6\`: peak resident size`;
    return [atMost(work, (2 * memory) / 1e6, megabytes, ' MB')];
  });
}
