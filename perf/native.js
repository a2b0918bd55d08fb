import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The nanoseconds that C++ takes to sort and unique `items`, or undefined where there is no g++. */
export function measureNativeSort(items, program) {
  if (spawnSync('g++', ['--version']).error) return;
  execFileSync('g++', ['-O2', '-o', program, fileURLToPath(new URL('sort.cpp', import.meta.url))]);
  const [nanoseconds, distinct] = String(execFileSync(program, { input: Int32Array.from(items) }))
    .split(' ')
    .map(Number);
  assert.equal(distinct, new Set(items).size, 'wrong result from C++');
  return nanoseconds;
}
