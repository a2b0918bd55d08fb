// The record of one reading of a pipeline, from which the page draws its picture. The picture has a column for each stage,
// and a row for each step: the way of one item from the stage that made it to the stage that took it in.
import { showBriefly } from './show.js';

/** A step is kept if it has one of the first few items of any stage. The others are only counted. */
const ITEMS_KEPT = 6;

/** What `explain` says of a stage that gives nothing until its input has ended. */
const HELD_UNTIL_THE_END = /^all (items|pairs)$|for each key$/;

export class Traversal {
  /** Each comes after the columns that it reads, so the terminal's is the last. */
  #columns = [];
  #probes = new Set();
  #steps = [];
  /** The step under way: the columns that have passed an item on, and those items. */
  #step = { indexes: [], items: [], isKept: false };
  #stepsLeftOut = 0;

  /** `reader` is the terminal, in the form of a probe. `memory` says what each stage holds, by its plain twin. */
  constructor({ reader, memory, line, isSynchronous, loop }) {
    this.memory = memory;
    this.line = line;
    this.isSynchronous = isSynchronous;
    this.loop = loop;
    this.#addColumn(reader);
  }

  /** Returns the index of the probe's column. Two uses of a `cached` view share its input, which is drawn at the first. */
  #addColumn(probe) {
    this.#probes.add(probe);
    const inputs = probe.inputs.filter((input) => !this.#probes.has(input)).map((input) => this.#addColumn(input));

    const { stage } = probe;
    const index = this.#columns.length;
    const holds = this.memory.get(stage.plain);
    // A sort before `take` holds only a few items, and still waits.
    const waitsForEnd = stage.name.startsWith('sorted') || HELD_UNTIL_THE_END.test(holds ?? '');
    this.#columns.push({ name: stage.name, size: stage.size?.(), holds, waitsForEnd, inputs, passed: 0 });
    probe.onItem = (item) => this.#notice(index, item);
    return index;
  }

  #notice(index, item) {
    const column = this.#columns[index];
    const continuesStep = !column.waitsForEnd && column.inputs.includes(this.#step.indexes.at(-1));
    if (!continuesStep) this.#finishStep();

    column.passed++;
    const isEarly = column.passed <= ITEMS_KEPT;
    this.#step.isKept ||= isEarly;
    this.#step.indexes.push(index);
    // An early item is written at once, as a later stage may change it. Writing every item would take too long.
    this.#step.items.push(isEarly ? { text: showBriefly(item) } : { item });
  }

  #finishStep() {
    const { indexes, items, isKept } = this.#step;
    if (indexes.length === 0) return;
    if (isKept) {
      const texts = items.map(({ text, item }) => text ?? showBriefly(item));
      this.#steps.push({ stepsLeftOutBefore: this.#stepsLeftOut, indexes, texts });
    }
    this.#stepsLeftOut = isKept ? 0 : this.#stepsLeftOut + 1;
    this.#step = { indexes: [], items: [], isKept: false };
  }

  toData() {
    this.#finishStep();
    const { line, isSynchronous, loop } = this;
    return { line, isSynchronous, loop, columns: this.#columns, steps: this.#steps, stepsLeftOut: this.#stepsLeftOut };
  }
}
