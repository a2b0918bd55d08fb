// Every pipeline is written out as its users would write it, so that it has call sites of its own and the build-time
// plugin can see it. No two share both their operations and their callbacks' text, as they would then share a loop.
import application from './application.js';
import everyday from './everyday.js';
import distinct from './keyed/distinct.js';
import records from './keyed/records.js';
import summaries from './keyed/summaries.js';
import combining from './operations/combining.js';
import stages from './operations/stages.js';
import terminals from './operations/terminals.js';
import objects from './objects.js';
import paper from './paper.js';
import arrays from './streaming/arrays.js';
import consumers from './streaming/consumers.js';
import shapes from './streaming/shapes.js';
import sources from './streaming/sources.js';

const group = (name, workloads, shared) =>
  workloads.map((workload) => ({
    group: name,
    sizes: [10, 1000, 1_000_000],
    comparable: (result) => result,
    ...shared,
    ...workload,
  }));

/**
 * A workload has a function for each of its contenders, and:
 * - `input(size)`: a new copy of the data;
 * - `comparable(result)`: a form in which the contenders' results are equal;
 * - `withPeers`: whether a whole run times its peers. Most of the time of a run would otherwise be theirs.
 */
export const WORKLOADS = [
  ...group('everyday', everyday, { withPeers: true }),
  ...group('streaming', [...arrays, ...sources, ...shapes, ...consumers], { withPeers: true }),
  ...group('paper', paper),
  ...group('application', application),
  ...group('objects', objects, { sizes: [12], withPeers: true }),
  ...group('operations', [...stages, ...combining, ...terminals]),
  ...group('keyed', [...distinct, ...summaries], { sizes: [1_000_000] }),
  ...group('keyed', records, { sizes: [200_000] }),
];
