import benchmarkJs from 'benchmark';
import lodash from 'lodash';
import { halfRange, median } from '../reporting/statistics.js';

// benchmark.js writes its timing loop anew for each sample, from dozens of lodash templates. Compiling those takes far
// longer than the sample, and keeps V8's compiler busy meanwhile. They only fill in names, so a `replace` will do.
const template = (text) => (values) => text.replace(/\$\{(\w+)\}/g, (_, name) => values[name] ?? '');
const Benchmark = benchmarkJs.runInContext({ _: Object.assign(lodash.runInContext(), { template }) });

/** A batch of calls takes at least this long, so that the clock's cost and resolution do not count. */
const BATCH_MILLISECONDS = 0.3;
/** A call this long is optimised while it runs, so it needs no warm-up. */
const SLOW_CALL_MILLISECONDS = 20;

/** Results go here, so that no contender's work can be optimised away. */
let lastResult;

function millisecondsFor(calls, run, input) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) lastResult = run(input);
  return performance.now() - start;
}

// A call site that has seen one function inlines it, which would favour whichever contender came first.
for (const run of [(x) => x, (x) => -x]) millisecondsFor(10_000, run, 1);

/** The milliseconds of each batch. */
function byBenchmarkJs(batch, samples) {
  // A batch is already long enough, so each sample is one batch.
  const benchmark = new Benchmark(batch, { minSamples: samples, minTime: 1e-6, maxTime: -Infinity }).run();
  if (benchmark.error) throw benchmark.error;
  return benchmark.stats.sample.map((seconds) => seconds * 1000);
}

/** The same samples. benchmark.js builds its timing loop with `Function`, which some processes forbid. */
function withoutGeneratedCode(batch, samples) {
  return Array.from({ length: samples }, () => millisecondsFor(1, batch));
}

const timeBatch = process.execArgv.includes('--disallow-code-generation-from-strings')
  ? withoutGeneratedCode
  : byBenchmarkJs;

/** Times `run(input)` over several turns, and keeps the fastest turn. On a shared machine noise only adds time. */
export class Timer {
  /** For one call. */
  nanoseconds = Infinity;
  /** Half the range of the samples of which that time is the median, in percent of it. */
  margin = undefined;
  #callsInBatch = 1;
  #run;
  #input;

  constructor(run, input) {
    this.#run = run;
    this.#input = input;
  }

  /** Makes calls that do not count. */
  prime(calls) {
    millisecondsFor(calls, this.#run, this.#input);
  }

  /** Takes one turn of `samples` batches, and gives the result of the last call. */
  takeTurn(samples) {
    const isSlow = this.#warmUp() > SLOW_CALL_MILLISECONDS;
    let result;
    const batch = () => {
      millisecondsFor(this.#callsInBatch, this.#run, this.#input);
      result = lastResult;
    };
    const milliseconds = timeBatch(batch, isSlow ? 2 : samples);
    // One garbage collection would outweigh all other samples in a mean.
    const nanoseconds = (median(milliseconds) * 1e6) / this.#callsInBatch;
    if (nanoseconds < this.nanoseconds) Object.assign(this, { nanoseconds, margin: halfRange(milliseconds) });
    return result;
  }

  /** Runs batches until the calls stop getting faster, and gives the milliseconds of one call. */
  #warmUp() {
    let [before, latest] = [Infinity, this.#millisecondsOfOneCall()];
    while (latest < 0.8 * before && latest < SLOW_CALL_MILLISECONDS) {
      [before, latest] = [latest, this.#millisecondsOfOneCall()];
    }
    return latest;
  }

  /** The batch grows as the compiler makes the calls faster. */
  #millisecondsOfOneCall() {
    for (; ; this.#callsInBatch *= 2) {
      const elapsed = millisecondsFor(this.#callsInBatch, this.#run, this.#input);
      if (elapsed >= BATCH_MILLISECONDS) return elapsed / this.#callsInBatch;
    }
  }
}
