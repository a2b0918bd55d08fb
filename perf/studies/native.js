import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { atMost } from '../goals/bounds.js';
import { folder } from '../folders.js';
import { Timer } from '../timing/timer.js';
import { sortedDuplicates } from '../workloads/keyed/distinct.js';

/** Against `std::sort` and `std::unique` on the same integers. Skipped where there is no g++. */
export function nativeSort({ largest }) {
  if (spawnSync('g++', ['--version']).error) return [];
  const program = `${folder('out')}/sort`;
  execFileSync('g++', ['-O2', '-o', program, fileURLToPath(new URL('sort.cpp', import.meta.url))]);

  const items = sortedDuplicates.input(largest);
  const output = execFileSync(program, { input: Int32Array.from(items), encoding: 'utf8' });
  const [nanoseconds, distinct] = output.split(' ').map(Number);
  assert.equal(distinct, new Set(items).size, 'wrong result from C++');

  const timer = new Timer(sortedDuplicates.chained, items);
  timer.takeTurn(5);
  return [atMost('`sorted().duplicatesOnly()`: time against C++', 1, timer.nanoseconds / nanoseconds)];
}
