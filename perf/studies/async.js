import { atLeast, atMost } from '../goals/bounds.js';
import { trial } from '../trials/support/child.js';
import { whole } from '../reporting/format.js';

export function asyncStages({ asyncItems, trials }) {
  const { hand, chained, piped, iterTools, readable } = trial('async-stages', [asyncItems / 5, trials]);
  const ours = Math.max(chained, piped);
  return [
    atMost('three async stages: time against `for await`', 1.3, ours / hand),
    atLeast('the same: speed against iter-tools', 1, iterTools / ours),
    atLeast('the same: speed against `Readable#map` and `#filter`', 1, readable / ours),
  ];
}

export function concurrency({ asyncItems, trials }) {
  const size = asyncItems / 10;
  const { forEach, pMap } = trial('concurrency', [size, 2 * trials]);
  return [atMost(`\`forEach\` with \`concurrency\`, ${whole(size)} items: time against p-map`, 1, forEach / pMap)];
}

/** A race against a promise that never settles would leak hundreds of bytes for each item. */
export function silentSources({ asyncItems }) {
  return ['merge', 'chunks', 'timeout'].map((operation) => {
    const { megabytes } = trial('silent', [operation, asyncItems], ['--expose-gc']);
    const work = `\`${operation}\` with a silent source: heap growth over ${whole(asyncItems)} items`;
    return atMost(work, 1, Math.max(megabytes, 0), ' MB');
  });
}

export function stalls({ asyncItems }) {
  const jobs = [
    '`asyncLines` of gzip that expands greatly',
    '`asyncSortedOnDisk` in memory',
    '`asyncSortedOnDisk` with several merge passes',
  ];
  const longestStall = (job) => trial('stalls', [job, 2 * asyncItems]).percent;
  return jobs.map((job) =>
    atMost(`${job}: the longest stall of the event loop`, 10, longestStall(job), '% of the run'),
  );
}
