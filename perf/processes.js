// What can only be measured in a fresh process: cold runs, memory and files.
import assert from 'node:assert/strict';
import { appendFileSync, rmSync } from 'node:fs';
import { trial } from './child.js';
import { integers } from './inputs.js';
import { median } from './statistics.js';

/** Left alone, V8 enlarges its young generation the longer a process allocates, whatever that process keeps. */
const FIXED_NURSERY = ['--min-semi-space-size=16', '--max-semi-space-size=16'];

/** The median milliseconds of a first run, with compiling on and off. */
export function measureColdRuns(rounds) {
  const cases = [10, 1000, 20_000, 200_000, 1_000_000].map((size) => ['array', size]);
  return [...cases, ['iterator', 10]].map(([source, size]) => {
    const pairs = Array.from({ length: rounds }, () => [true, false].map((on) => trial('cold', [source, size, on])));
    for (const [on, off] of pairs) assert.equal(on.total, off.total);
    const [on, off] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].milliseconds)));
    return { source, size, on, off };
  });
}

export function measureMemory({ items, pipelines }) {
  return {
    stream: items.map((size) => trial('stream', [size], FIXED_NURSERY).megabytes),
    cache: pipelines.map((count) => trial('cache', [count], ['--expose-gc']).megabytes),
  };
}

/** About a megabyte of a web server's log. */
function logText() {
  const line = (n) =>
    `2026-01-01T00:00:00Z 10.0.${n % 256}.${n % 199} ${n % 4 ? 'GET' : 'POST'} /articles/${n}/comments?page=${n % 9} ${n % 7 ? 200 : 404}\n`;
  return integers(14_000, 1e6).map(line).join('');
}

export function measureFiles(path, megabytes, rounds) {
  const text = logText();
  let written = 0;
  rmSync(path, { force: true });
  try {
    return megabytes.map((size) => {
      for (; written < size * 1e6; written += text.length) appendFileSync(path, text);
      const best = {};
      for (let round = 0; round < rounds; round++) {
        for (const contender of ['readline', 'lines', 'asyncLines']) {
          const result = trial('file', [contender, path]);
          if (!(result.milliseconds > best[contender]?.milliseconds)) best[contender] = result;
          assert.equal(result.total, best.readline.total, `wrong result from ${contender}`);
        }
      }
      for (const name in best) best[name].megabytes = trial('file', [name, path], FIXED_NURSERY).megabytes;
      return { size, ...best };
    });
  } finally {
    rmSync(path, { force: true });
  }
}
