// The targets that follow from the workloads' timings. Each study in perf/studies states its own.
import { atLeast, atMost } from './bounds.js';
import { CONTENDERS, LIBRARIES, OURS, PEERS } from '../timing/contenders.js';
import { whole } from '../reporting/format.js';
import { inGroup, LARGE, meanRatio, MEDIUM, named, TINY, worstRatio } from '../reporting/ratios.js';

const labelled = (what, [timing]) => (timing ? `${what}, ${whole(timing.size)} items` : what);

export function againstHand(what, timings, mean, worst) {
  const label = labelled(what, timings);
  return [
    atMost(`${label}: time against the hand loop`, mean, meanRatio(timings, OURS, ['hand'])),
    atMost(`${label}: the worst workload`, worst, worstRatio(timings, OURS, ['hand'])),
  ];
}

function againstBestLibrary(timings, subjects) {
  const means = LIBRARIES.map((library) => meanRatio(timings, subjects, [library])).filter((mean) => mean > 0);
  return means.length > 0 ? Math.max(...means) : NaN;
}

function streaming(timings) {
  const label = labelled('streaming', timings);
  const forOf = named(timings, /^for…of/);
  return [
    ...againstHand('streaming', timings, 1.25, 2),
    atLeast(`${label}: speed against each workload's best peer`, 2, 1 / meanRatio(timings, OURS, PEERS)),
    atLeast(`${label}: speed against iter-tools`, 10, 1 / meanRatio(timings, OURS, ['iterTools'])),
    atMost(`${label}, compile off: time against the best library`, 1, againstBestLibrary(timings, ['cursors'])),
    atMost(`${label}, \`for…of\`: time against the best library`, 1, againstBestLibrary(forOf, OURS)),
  ];
}

function tiny(timings) {
  return [
    atMost('streaming, 10 items: time against the Array chain', 1.3, meanRatio(timings, OURS, ['array'])),
    atMost('streaming, 10 items: time against the best library', 1, againstBestLibrary(timings, OURS)),
  ];
}

/** Short arrays are what application code has, and browsers often forbid code generation. */
function shortInputs(timings) {
  const againstPeers = (what, bound, size, subjects) =>
    atMost(
      `short inputs: ${what}, against the faster of lodash and Remeda`,
      bound,
      meanRatio(timings.filter(size), subjects, ['lodash', 'remeda']),
    );
  return [
    againstPeers('10 items', 0.6, TINY, OURS),
    againstPeers('10 items without code generation', 1.25, TINY, ['cursors']),
    againstPeers('1,000 items without code generation', 1.25, MEDIUM, ['cursors']),
  ];
}

function keyed(timings) {
  const againstSet = (kind) => meanRatio(named(timings, RegExp(`^(distinct|duplicatesOnly), ${kind}`)), OURS, ['hand']);
  const report = named(timings, /^grouped report/);
  const reportAgainst = (name, bound) =>
    atMost(`the grouped report: time against ${CONTENDERS[name]}`, bound, worstRatio(report, OURS, [name]));
  return [
    ...againstHand('sorts, groupings and joins', named(timings, /^records:/), 0.6, 1.5),
    atLeast('`distinct`, `duplicatesOnly` on integers: speed against `Set` code', 3, 1 / againstSet('integers')),
    atMost('the same on strings: time', 1.15, againstSet('strings')),
    atMost('the same on objects: time', 1.15, againstSet('objects')),
    reportAgainst('hand', 1.5),
    ...['lodash', 'remeda', 'esToolkit'].map((name) => reportAgainst(name, 1)),
    atMost(
      'a report: a grouped maximum and filtered total as flows, time against the hand loop',
      1.5,
      worstRatio(named(timings, /^grouped flows/), OURS, ['hand']),
    ),
  ];
}

/** Pipelines that are hard to fuse well: the workload's name, and its target at 1,000 items and at the large size. */
const HARD_CASES = [
  ['documents with both terms: setIntersection', 3, 3],
  ['common multiples: setIntersection·count', 3, 3],
  ['for…of over filter·map', 3],
  ['suggestions: spread', 3],
  ['stock value: the values of a Map', 1.5, 1.5],
  ['expand', 2, 2],
  ['the ten largest orders', 1.25, 1.25],
  ['three rounds of a playlist: cycle', 2, 2],
  ['zip of two flatMaps', 4, 4],
];

function hardCases(timings) {
  return HARD_CASES.flatMap(([name, ...bounds]) =>
    bounds.map((bound, place) => {
      const chosen = timings.filter(({ workload }) => workload === name).filter([MEDIUM, LARGE][place]);
      return atMost(`a hard case: ${labelled(name, chosen)}`, bound, meanRatio(chosen, OURS, ['hand']));
    }),
  );
}

export function targetsOf(timings) {
  const of = (group, size) => inGroup(timings, group).filter(size);
  return [
    ...tiny(of('streaming', TINY)),
    ...shortInputs([...inGroup(timings, 'everyday'), ...inGroup(timings, 'streaming')]),
    ...streaming(of('streaming', MEDIUM)),
    ...streaming(of('streaming', LARGE)),
    ...againstHand('paper', of('paper', LARGE), 1.75, 4),
    atMost(
      `a hard case: ${labelled("the paper's pipelines", of('paper', LARGE))}`,
      2.5,
      meanRatio(of('paper', LARGE), OURS, ['hand']),
    ),
    ...againstHand('application', of('application', MEDIUM), 2, 4),
    ...againstHand('application', of('application', LARGE), 1.25, 3),
    ...keyed(of('keyed', LARGE)),
    ...hardCases(timings),
  ];
}
