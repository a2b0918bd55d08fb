// Notes each stage that a program builds. When the program reads a pipeline, it reads a copy with probes instead.
import { loopOf } from './loop.js';
import { explanationOf, heldIn, isSynchronous, wrapperOf } from './probes.js';
import { isLazy } from './show.js';
import { rebuiltStage, sharedStage, sourceStage, wrappedStage } from './stages.js';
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
  for (let stage = last; stage?.input && lines.length > 1; stage = stage.input)
    memory.set(stage.plain, heldIn(lines.pop()));
  return memory;
}

export class Watcher {
  #traversals = [];
  /** True if a limit kept a pipeline out of the picture. */
  #isIncomplete = false;
  /** The stage behind each of the program's sequences. */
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

  /** `make` calls a source such as `range`, or `seq` on the user's `source`. */
  source({ name, source, make }) {
    if (this.#isBusy) return make();
    const sequence = this.#whileBusy(make);
    if (!this.#takeRoomFor(1)) return sequence;
    return this.#register(sequence, sourceStage({ name: name ?? kindOf(source), sequence, source }));
  }

  /** `wrap` is `seq` or `asyncSeq`, which adds no stage to a pipeline. */
  wrapper(source, wrap) {
    const chain = this.#whileBusy(() => wrap(source));
    // The async `iterate` can be read synchronously too, but its probed copy cannot.
    const isCopyReadable = this.has(source) && (isSynchronous(source) || !isSynchronous(chain));
    return isCopyReadable ? this.sameAs(chain, source) : this.source({ source, make: () => chain });
  }

  /** Returns `chain`, which from now on stands for the same stage as `watched`. */
  sameAs(chain, watched) {
    if (!this.has(watched)) return chain;
    return this.#register(chain, wrappedStage(this.#stages.get(watched), wrapperOf(chain)));
  }

  /** `apply` calls the stage `name` on an input, with arguments. */
  stage({ name, input, args, apply }) {
    const before = this.#stages.get(input);
    if (this.#isBusy || !before) return apply(input, args);
    return this.#whileBusy(() => {
      const length = args.reduce((total, arg) => total + (this.#stages.get(arg)?.length ?? 0), before.length + 1);
      if (!this.#takeRoomFor(length)) return apply(input, args);
      const feed = name === 'cached' ? before.copy() : undefined;
      const sequence = apply(feed?.sequence ?? input, args);
      // An async pipeline has no loop to explain.
      const plain = isSynchronous(sequence) ? apply(before.plain, args.map(this.#plainOf)) : sequence;
      const facts = { name, plain, input: before, length };
      if (feed) return this.#register(sequence, sharedStage(facts, sequence, feed));
      const build = () => {
        const copy = this.#copyOf(input, args);
        return { sequence: apply(copy.input, copy.args), inputs: copy.probes };
      };
      return this.#register(sequence, rebuiltStage(facts, build));
    });
  }

  /** Calls a step of the user's own. If it gives a sequence that the library did not build, that becomes a stage. */
  ownStep(step, input) {
    const before = this.#stages.get(input);
    if (this.#isBusy || !before) return step(input);
    const feed = this.#whileBusy(before.copy);
    // The step may also add stages to its input, or read it at once.
    const result = step(this.#register(feed.sequence, before));
    const length = before.length + 1;
    if (!isLazy(result) || this.has(result) || !this.#takeRoomFor(length)) return result;
    // From now on, what reads the input is this stage, and no reading of its own.
    this.#stages.delete(feed.sequence);
    const sequence = wrapperOf(result)(result);
    const facts = { name: step.name || 'your stage', plain: sequence, input: before, length };
    return this.#register(sequence, sharedStage(facts, sequence, feed));
  }

  terminal({ name, input, args, apply }) {
    if (name === 'explain') return this.#whileBusy(() => apply(this.#plainOf(input), args));
    const reading = this.#startReading(name, input, args);
    return this.#whileBusy(() => apply(reading.input, reading.args));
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

  /** An operation's input and arguments, with a probed copy in place of each pipeline. */
  #copyOf(input, args) {
    const values = [input, ...args];
    const probes = values.map((value) => this.#stages.get(value)?.copy());
    const [copiedInput, ...copiedArgs] = values.map((value, index) => probes[index]?.sequence ?? value);
    return { input: copiedInput, args: copiedArgs, probes: probes.filter(Boolean) };
  }

  /** Counts one more stage, which ends a pipeline of `length`. False if that is past a limit. */
  #takeRoomFor(length) {
    const hasRoom = length <= MOST_STAGES_IN_A_PIPELINE && this.#stageCount < MOST_STAGES;
    if (hasRoom) this.#stageCount++;
    else this.#isIncomplete = true;
    return hasRoom;
  }

  /** Returns `sequence`. Also arranges that a `for…of` or a spread of it is recorded. */
  #register(sequence, stage) {
    // An operation with nothing to do may give back its input.
    if (this.has(sequence)) return sequence;
    this.#stages.set(sequence, stage);
    const key = isSynchronous(sequence) ? Symbol.iterator : Symbol.asyncIterator;
    const iterate = sequence[key];
    const value = () => {
      const { input } = this.#startReading('iterator', sequence, []);
      return this.#shielded(input === sequence ? iterate.call(sequence) : input[key]());
    };
    Object.defineProperty(sequence, key, { value });
    return sequence;
  }

  /** The callbacks that an iterator's `next` calls are inside the library, as those that a terminal calls are. */
  #shielded(iterator) {
    const next = iterator.next.bind(iterator);
    return Object.defineProperty(iterator, 'next', { value: () => this.#whileBusy(next), configurable: true });
  }

  /** Gives the `input` and `args` that the reader `name` is to use. They are the program's own if the reading is not drawn. */
  #startReading(name, input, args) {
    if (this.#isBusy || !this.has(input)) return { input, args };
    if (this.#traversals.length === MOST_TRAVERSALS) {
      this.#isIncomplete = true;
      return { input, args };
    }
    return this.#whileBusy(() => {
      const last = this.#stages.get(input);
      const copy = this.#copyOf(input, args);
      const isSync = isSynchronous(input);
      const traversal = new Traversal({
        reader: { stage: { name }, inputs: copy.probes },
        memory: isSync ? memoryOfStages(last) : new Map(),
        line: this.currentLine(),
        isSynchronous: isSync,
        loop: isSync ? loopOf(last.plain, name, args.map(this.#plainOf)) : undefined,
      });
      this.#traversals.push(traversal);
      return copy;
    });
  }
}
