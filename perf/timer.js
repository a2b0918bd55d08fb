// A timer that generates no code, so that it also runs where the runtime forbids that.

/** Long enough for the clock's cost and grain not to count. */
const SAMPLE_MILLISECONDS = 0.5;
/** A call this long is compiled while it runs, and is too dear to repeat unasked. */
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

/** Times `run(input)` over several turns, and keeps the fastest sample. On a shared machine noise only adds time. */
export class Timer {
  /** For one call. */
  nanoseconds = Infinity;
  #callsInSample = 1;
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

  /**
   * Does `milliseconds` of work at the best speed so far, so that a pause for the compiler or for another process does
   * not use up the turn, and goes on while the calls are getting faster. Gives the result of the last call.
   */
  takeTurn(milliseconds) {
    let calls = 0;
    let isSettling;
    do {
      const sample = this.#sample();
      isSettling = sample < 0.8 * this.nanoseconds && sample < SLOW_CALL_MILLISECONDS * 1e6;
      this.nanoseconds = Math.min(this.nanoseconds, sample);
      calls += this.#callsInSample;
    } while (isSettling || calls * this.nanoseconds < milliseconds * 1e6);
    return lastResult;
  }

  /** Nanoseconds for each call. A sample grows as the compiler makes the calls faster. */
  #sample() {
    for (; ; this.#callsInSample *= 2) {
      const elapsed = millisecondsFor(this.#callsInSample, this.#run, this.#input);
      if (elapsed >= SAMPLE_MILLISECONDS) return (elapsed * 1e6) / this.#callsInSample;
    }
  }
}
