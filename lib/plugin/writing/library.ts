// Writes a pipeline as calls of the library again, for the values that no loop was written for.
import { beginChain, chained } from '../../fused.js';
import { pipe } from '../../pipe.js';
import type { Operand, Pipeline, Slot, Step } from '../reading/pipeline.js';
import type { Output } from './output.js';
import type { Setting } from './planner.js';

export class LibraryText {
  constructor(
    private readonly use: Output['use'],
    private readonly handoverOf: Setting['handoverOf'],
  ) {}

  of(operand: Operand): string {
    switch (operand.type) {
      case 'slot':
        return this.slot(operand);
      case 'step':
        return `${this.use(operand.fn)}(${this.args(operand)})`;
      case 'terminals':
        return `{ ${operand.entries.map(([key, value]) => `${JSON.stringify(key)}: ${this.of(value)}`).join(', ')} }`;
      case 'pipeline':
        return this.finished(operand, this.extended(operand, this.begun(operand), operand.steps));
    }
  }

  /** A chain is built up step by step, and a pipe as a list of arguments. */
  begun({ isChain, source }: Pipeline): string {
    return isChain && source.type !== 'step' ? `${this.use(beginChain)}(${this.of(source)})` : this.of(source);
  }

  extended({ isChain }: Pipeline, begun: string, steps: readonly Step[]): string {
    if (!isChain) return [begun, ...steps.map((step) => this.of(step))].join(', ');
    const extend = (text: string, step: Step) =>
      `${this.use(chained)}(${text}, ${this.use(step.fn)}, ${this.args(step)})`;
    return steps.reduce(extend, begun);
  }

  /** The steps as methods of a value that is known to be a `Seq`. */
  called(seq: string, steps: readonly Step[]): string {
    return seq + steps.map((step) => `.${step.name}(${this.args(step)})`).join('');
  }

  finished({ isChain, steps }: Pipeline, built: string): string {
    return isChain || steps.length === 0 ? built : `${this.use(pipe)}(${built})`;
  }

  /** A callback that has been rewritten is given its old meaning again. */
  private slot(slot: Slot): string {
    const { name, inner, lifting, leading = [] } = slot;
    if (!inner) return leading.length > 0 ? `(...given) => ${name}(${leading.join(', ')}, ...given)` : name;
    const { check, rebuild } = this.handoverOf(slot);
    const given = [`...${name}(...given)`, ...(lifting?.slots ?? []).map((lifted) => lifted.name)];
    return `(...given) => ${rebuild}(${check}(${given.join(', ')}))`;
  }

  private args({ args }: Step): string {
    return args.map((arg) => this.of(arg)).join(', ');
  }
}
