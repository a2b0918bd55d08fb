// What a comparison times. A case is a workload at one size, run in one way after one history. A batch is the cases
// that share a process.
import { WAYS } from './ways.js';

const LARGEST = 20_000;
/** These have a workload for each operation or kind of key. They are many, so they run in fewer ways. */
const DETAILED = ['operations', 'keyed'];

/**
 * V8's code depends on what has run before, and some slowdowns show after one history only. A `fresh` process runs one
 * group of workloads and nothing else. A `busy` one first runs many other pipelines, and then all of its groups.
 */
const HISTORIES = {
  fresh: ['chained', 'piped', 'unfused', 'plugin', 'async'],
  busy: ['chained', 'piped', 'unfused'],
};

function sizesOf({ group, sizes }, way, history) {
  const isMainWay = way === 'chained' || way === 'unfused';
  if (DETAILED.includes(group) && (history === 'busy' || !isMainWay)) return [];
  // Where the set-up of a run costs little, the time for each item hardly changes above the middle size.
  const timed = way === 'chained' && history === 'fresh' && !DETAILED.includes(group) ? sizes : sizes.slice(0, 2);
  return timed.map((size) => Math.min(size, LARGEST));
}

function casesOf(workloads, way, history) {
  return workloads
    .filter((workload) => workload[WAYS[way].contender])
    .flatMap((workload) =>
      sizesOf(workload, way, history).map((size) => ({
        id: workload.id,
        size,
        name: `${workload.id}, ${way}, ${history}, ${size} items`,
        group: `${workload.group}, ${way}, ${history}, ${size} items`,
        batch: history === 'fresh' ? `${workload.group}, ${way}, ${history}` : `${way}, ${history}`,
        way,
        history,
      })),
    );
}

export function groupedBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** The batches of the cases whose name matches any of the regular expressions, or of all if there are none. */
export function batchesOf(workloads, patterns) {
  const expressions = patterns.map((pattern) => RegExp(pattern, 'i'));
  const cases = Object.entries(HISTORIES)
    .flatMap(([history, ways]) => ways.flatMap((way) => casesOf(workloads, way, history)))
    .filter(({ name }) => expressions.length === 0 || expressions.some((expression) => expression.test(name)));
  return [...groupedBy(cases, ({ batch }) => batch).values()];
}
