import { figure, whole } from './format.js';
import { LIBRARIES, PEERS } from './peers.js';
import { meanRatio, ratios, timingsOf } from './ratios.js';

const OURS = ['chained', 'piped'];

const atMost = (work, bound, value, unit = '×', show = figure) => ({
  work,
  target: `≤ ${bound.toLocaleString('en-US')}${unit}`,
  measured: show(value) + unit,
  met: value <= bound,
});
const atLeast = (work, bound, value) => ({
  work,
  target: `≥ ${bound}×`,
  measured: `${figure(value)}×`,
  met: value >= bound,
});

function streaming(results, size) {
  const timings = timingsOf(results, 'streaming', size);
  const items = `${whole(size)} items`;
  const forOf = timingsOf(results, 'for…of', size);
  return [
    atMost(`${items}: time against the hand loop`, 1.25, meanRatio(timings, OURS, ['hand'])),
    atMost(`${items}: the worst workload`, 2, Math.max(...ratios(timings, OURS, ['hand']))),
    atLeast(`${items}: speed against each workload's best peer`, 2, 1 / meanRatio(timings, OURS, PEERS)),
    atLeast(`${items}: speed against iter-tools`, 10, 1 / meanRatio(timings, OURS, ['iterTools'])),
    atMost(`${items}, compile off: time against the best library`, 1, againstBestLibrary(timings, ['cursors'])),
    atMost(`${items}, \`for…of\`: time against the best library`, 1, againstBestLibrary(forOf, OURS)),
  ];
}

function againstBestLibrary(timings, subjects) {
  const means = LIBRARIES.map((library) => meanRatio(timings, subjects, [library]));
  return Math.max(...means.filter((mean) => !Number.isNaN(mean)));
}

function tiny(results) {
  const timings = timingsOf(results, 'streaming', 10);
  return [
    atMost('10 items: time against the Array chain', 2, meanRatio(timings, OURS, ['array'])),
    atMost('10 items: time against the best library', 1, againstBestLibrary(timings, OURS)),
  ];
}

function keyed({ timings, nativeSort }) {
  const named = (pattern) => timings.filter(({ workload }) => pattern.test(workload));
  const againstSet = (items) => meanRatio(named(RegExp(`^(distinct|duplicatesOnly), ${items}`)), OURS, ['hand']);
  const { times } = named(/^sorted·duplicatesOnly/)[0];
  const againstNative = Math.max(times.chained, times.piped) / nativeSort;
  return [
    atLeast('`distinct`, `duplicatesOnly` on integers: speed against `Set` code', 3, 1 / againstSet('integers')),
    atMost('the same on strings: time', 1.15, againstSet('strings')),
    atMost('the same on objects: time', 1.15, againstSet('objects')),
    ...(nativeSort ? [atMost('`sorted().duplicatesOnly()`: time against C++', 1, againstNative)] : []),
  ];
}

function streams({ async, files }) {
  const ours = Math.max(async.chained, async.piped);
  const [small, large] = files;
  const reader = (name) => [
    atLeast(`\`${name}\`: speed against node:readline`, 2, large.readline.milliseconds / large[name].milliseconds),
    atMost(
      `\`${name}\`: peak memory, ${whole(large.size)} MB against ${small.size} MB`,
      1.2,
      large[name].megabytes / small[name].megabytes,
    ),
  ];
  return [
    atMost('three async stages: time against `for await`', 1.3, ours / async.hand),
    atLeast('the same: speed against iter-tools', 1, async.iterTools / ours),
    atLeast('the same: speed against `Readable#map` and `#filter`', 1, async.readable / ours),
    ...reader('lines'),
    ...reader('asyncLines'),
  ];
}

function footprint({ cold, memory, sizes, plan }) {
  const growth = (work, counts, [before, after]) =>
    atMost(`${work}, ${whole(counts[1])} against ${whole(counts[0])}`, 1.2, after / before);
  return [
    atMost('a cold run: the most time lost to compiling', 0.2, Math.max(...cold.map(({ on, off }) => on - off)), ' ms'),
    growth('peak memory by items streamed', plan.items, memory.stream),
    growth('heap by different pipelines run', plan.pipelines, memory.cache),
    ...sizes
      .filter(({ budget }) => budget)
      .map(({ name, budget, bytes }) => atMost(`minified and gzipped: ${name}`, budget, bytes, ' B', whole)),
  ];
}

/** Each target with what was measured: `{ work, target, measured, met }`. */
export function targets(results) {
  const sized = [1000, results.plan.largest].flatMap((size) => streaming(results, size));
  return [...sized, ...tiny(results), ...keyed(results), ...streams(results), ...footprint(results)];
}
