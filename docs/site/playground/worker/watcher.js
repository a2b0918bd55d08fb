// Builds each pipeline of a program twice. The program gets the one with a probe after every stage. The plain twin is
// never read: it is there to be explained.
import { loopOf } from './loop.js';
import { explanationOf, heldIn, isSynchronous, sizeOf, withProbe } from './probes.js';
import { Traversal } from './traversal.js';

/** Past these limits, pipelines are built and read as usual, and get no picture. */
const MOST_TRAVERSALS = 12;
const MOST_STAGES_IN_A_PIPELINE = 40;
const MOST_STAGES = 2000;

function kindOf(source) {
  if (typeof source === 'string') return 'string';
  if (Array.isArray(source)) return 'array';
  return String(source[Symbol.toStringTag] ?? 'iterable');
}

/** What a stage holds can depend on what follows it, so the explanation of the whole pipeline is the one that counts. */
function memoryOfStages(last) {
  const lines = explanationOf(last.plain);
  const memory = new Map();
  for (let stage = last; stage?.input && lines.length > 1; stage = stage.input) memory.set(stage, heldIn(lines.pop()));
  return memory;
}

export class Watcher {
  #traversals = [];
  /** True if a limit kept a pipeline out of the picture. */
  #isIncomplete = false;
  /** The stage behind each probed sequence: its name, its `plain` twin, its `input`, and the `others` that it reads. */
  #stages = new WeakMap();
  #stageCount = 0;
  /** True while the library runs. What it or a callback builds then is an inner pipeline, and is left alone. */
  #isBusy = false;

  constructor(currentLine) {
    this.currentLine = currentLine;
  }

  has(value) {
    return this.#stages.has(value);
  }

  /** `make` calls a source such as `range`, or `seq` on the user's `source`. A stage of the user's own has an `input`. */
  source({ name, source, input, make }) {
    if (this.#isBusy) return make();
    return this.#whileBusy(() => {
      const plain = make();
      const before = this.#stages.get(input);
      const length = (before?.length ?? 0) + 1;
      if (!this.#hasRoomFor(length)) return plain;
      const size = before ? undefined : () => sizeOf(source, plain);
      return this.#watch(plain, { name: name ?? kindOf(source), plain, input: before, others: [], length, size });
    });
  }

  /** `wrap` is `seq` or `asyncSeq`, which adds no stage to a pipeline. */
  wrapper(source, wrap) {
    if (this.has(source)) return this.sameAs(wrap(source), source);
    return this.source({ source, make: () => wrap(source) });
  }

  /** Returns `sequence`, which from now on stands for the same stage as `probed`. */
  sameAs(sequence, probed) {
    if (this.has(probed) && !this.has(sequence)) this.#register(sequence, this.#stages.get(probed));
    return sequence;
  }

  /** `apply` calls the stage `name` on an input, with arguments. */
  stage({ name, input, args, apply }) {
    const before = this.#stages.get(input);
    if (this.#isBusy || !before) return apply(input, args);
    return this.#whileBusy(() => {
      const sequence = apply(input, args);
      const others = this.#stagesAmong(args);
      const length = others.reduce((total, other) => total + other.length, before.length + 1);
      if (!this.#hasRoomFor(length)) return sequence;
      // An async pipeline has no loop to explain, and a twin would claim its streams.
      const plain = isSynchronous(sequence) ? apply(before.plain, args.map(this.#plainOf)) : sequence;
      return this.#watch(sequence, { name, plain, input: before, others, length });
    });
  }

  terminal({ name, input, args, apply }) {
    if (name === 'explain') return this.#whileBusy(() => apply(this.#plainOf(input), args));
    const isRecorded = this.has(input) && !this.#isBusy;
    return this.#whileBusy(() => {
      if (!isRecorded) return apply(input, args);
      const traversal = this.#record(name, input, args);
      if (!traversal.isSynchronous) {
        const result = apply(input, args);
        return result instanceof Promise ? result.finally(() => traversal.end()) : result;
      }
      try {
        return apply(input, args);
      } finally {
        traversal.end();
      }
    });
  }

  toData() {
    return { traversals: this.#traversals.map((traversal) => traversal.toData()), isIncomplete: this.#isIncomplete };
  }

  #whileBusy(action) {
    const wasBusy = this.#isBusy;
    this.#isBusy = true;
    try {
      return action();
    } finally {
      this.#isBusy = wasBusy;
    }
  }

  #plainOf = (value) => this.#stages.get(value)?.plain ?? value;

  #stagesAmong(args) {
    return args.flatMap((arg) => this.#stages.get(arg) ?? []);
  }

  #hasRoomFor(length) {
    const hasRoom = length <= MOST_STAGES_IN_A_PIPELINE && this.#stageCount < MOST_STAGES;
    if (!hasRoom) this.#isIncomplete = true;
    return hasRoom;
  }

  #watch(sequence, stage) {
    this.#stageCount++;
    const probed = withProbe(sequence, (item) => void stage.onItem?.(item));
    this.#register(probed, stage);
    return probed;
  }

  /** Also arranges that a `for…of` or a spread of `probed` is recorded. */
  #register(probed, stage) {
    this.#stages.set(probed, stage);
    for (const key of [Symbol.iterator, Symbol.asyncIterator]) {
      const iterate = probed[key];
      if (!iterate) continue;
      const value = () => {
        if (!this.#isBusy) this.#whileBusy(() => this.#record(undefined, probed, []));
        return this.#shielded(iterate.call(probed));
      };
      Object.defineProperty(probed, key, { value });
    }
  }

  /** The callbacks that an iterator's `next` calls are inside the library, as those that a terminal calls are. */
  #shielded(iterator) {
    const next = iterator.next.bind(iterator);
    return Object.defineProperty(iterator, 'next', { value: () => this.#whileBusy(next) });
  }

  /** `terminal` is undefined for an iterator, whose loop is shown as that of `toArray`. */
  #record(terminal, probed, args) {
    const last = this.#stages.get(probed);
    const isSync = isSynchronous(probed);
    const hasRoom = this.#traversals.length < MOST_TRAVERSALS;
    const isExplained = isSync && hasRoom;
    // A reading with no room gets a record too, or its items would be counted in an earlier one of the same stages.
    const traversal = new Traversal({
      reader: { name: terminal ?? 'iterator', input: last, others: this.#stagesAmong(args) },
      memory: isExplained ? memoryOfStages(last) : new Map(),
      line: this.currentLine(),
      isSynchronous: isSync,
      loop: isExplained ? loopOf(last.plain, terminal ?? 'toArray', args.map(this.#plainOf)) : undefined,
    });
    if (hasRoom) this.#traversals.push(traversal);
    else this.#isIncomplete = true;
    return traversal;
  }
}
