// The process of one side. It answers each message with the outcome of one of the functions below.
import { exportedNames, urlOfBundle, writeBundle, writeStandIns } from './bundles.js';
import { WAYS } from './ways.js';

/** Noise only adds time, so a timing is the fastest of this many samples. */
const SAMPLES = 8;
/** Setting up a run takes about as long as reading this many items. */
const ITEMS_OF_A_RUN = 40;

let workloads;
let way;
const inputs = new Map();

async function start(wayName, history) {
  way = WAYS[wayName];
  const { configure } = await import('seqfuse');
  if (history === 'busy') (await import('../timing/warm-up.js')).warmUp([]);
  if (way.isUnfused) configure({ compile: false });
  const { COMPARED } = await import(urlOfBundle(way.withPlugin));
  workloads = new Map(COMPARED.map((workload) => [workload.id, workload]));
}

function repeat(run, input, calls) {
  let result;
  for (let call = 0; call < calls; call++) result = run(input);
  return result;
}

async function repeatAwaited(run, input, calls) {
  let result;
  for (let call = 0; call < calls; call++) result = await run(input);
  return result;
}

/** The milliseconds of one call. The number of calls is fixed, so that V8 sees the same history on both sides. */
async function time({ name, id, size }, wantsResult) {
  const workload = workloads.get(id);
  if (!inputs.has(name)) inputs.set(name, workload.input(size));
  const calls = Math.ceil(way.itemsInSample / (size + ITEMS_OF_A_RUN));
  const loop = way.isAsync ? repeatAwaited : repeat;
  let fastest = Infinity;
  let result;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const startedAt = performance.now();
    result = await loop(workload[way.contender], inputs.get(name), calls);
    fastest = Math.min(fastest, performance.now() - startedAt);
  }
  return { milliseconds: fastest / calls, result: wantsResult ? workload.comparable(result) : undefined };
}

async function bundleSizes() {
  const { measureSizes } = await import('../studies/sizes.js');
  return measureSizes();
}

const FUNCTIONS = { exportedNames, writeStandIns, writeBundle, bundleSizes, start, time };

process.on('message', async ({ name, args }) => {
  try {
    process.send({ value: await FUNCTIONS[name](...args) });
  } catch (error) {
    process.send({ error: String(error) });
  }
});
