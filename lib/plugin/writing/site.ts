// Writes what stands for one pipeline: a call with the user's expressions as its arguments, and the loops behind it.
import { isSet } from '../../engine/built-ins.js';
import type { Lifting, Pipeline, Slot } from '../reading/pipeline.js';
import type { Use } from '../reading/uses.js';
import { isArrayFlag } from './arguments.js';
import { GIVE_UP } from './checks.js';
import { listEdits, parameterEdits, type List } from './edits.js';
import { LibraryText } from './library.js';
import { PARAMETERS, writeLoops, type Loop, type Loops, type SourceKind } from './loops.js';
import type { Output } from './output.js';
import type { Handover } from './planner.js';
import { declareStretches, usedIn, type StretchCall } from './stretches.js';

const NOTHING_LIFTED: Lifting = { slots: [], captured: [], variables: [] };

const listOf = ({ name, slots }: StretchCall): List => ({ open: `${name}(`, slots, close: ')' });

class SiteWriter {
  private readonly library: LibraryText;
  private readonly handovers = new Map<Slot, Handover>();

  constructor(private readonly output: Output) {
    this.library = new LibraryText(output.use, this.handoverOf);
  }

  write(pipeline: Pipeline, use: Use | 'answer'): void {
    const { output, library, handoverOf } = this;
    const written = writeLoops({ pipeline, use, output, handoverOf, mayReadViews: true });
    const finish = (variables: readonly string[]) => this.dispatch(written, use, variables);
    const { calls } = declareStretches(pipeline, { output, library, written, finish, lifting: NOTHING_LIFTED });
    output.edits.push(...listEdits(pipeline, calls.map(listOf)));
  }

  /** Rewrites the pipeline that a callback of `flatMap` returns. */
  private readonly handoverOf = (expander: Slot): Handover => {
    const { output, library, handovers, handoverOf } = this;
    if (handovers.has(expander)) return handovers.get(expander)!;
    const inner = expander.inner!;
    // A view stays with the library, which flattens a recursion through it without the call stack.
    const written = writeLoops({ pipeline: inner, use: 'loop', output, handoverOf, mayReadViews: false });
    const rebuild = output.fresh('rebuild');
    const { lifting = NOTHING_LIFTED } = expander;
    // Over arrays the outer loop takes it in. Over other iterables it gets an iterator.
    const flags = written.sources.map(isArrayFlag);
    const handedOver = (variables: readonly string[]) => variables.filter((variable) => !flags.includes(variable));
    const finish = (variables: readonly string[]) =>
      this.dispatch(written, 'loop', variables, `{ rebuild: ${rebuild}, ${handedOver(variables).join(', ')} }`);
    const { calls, variables, isCertain } = declareStretches(inner, { output, library, written, finish, lifting });

    // The last call is made by the outer loop, which alone has the lifted slots.
    const last = calls.pop()!;
    const array: List = { open: '[', slots: last.slots, names: lifting.captured, close: ']' };
    output.edits.push(...listEdits(inner, [...calls.map(listOf), array], expander), ...parameterEdits(lifting));
    const count = Math.min(calls.length, 1) + last.slots.length + lifting.captured.length;
    handovers.set(expander, { check: last.name, count, variables: handedOver(variables), rebuild, isCertain });

    output.declare(`function ${rebuild}(held) {
      if (held?.rebuild !== ${rebuild}) { return held; }
      const { ${usedIn(library.of(inner), variables)} } = held;
      return ${library.of(inner)};
    }`);
    return handovers.get(expander)!;
  };

  /** Statements that call the loop for the sources at hand. `overArrays` stands in for the call of the first. */
  private dispatch(
    { loops, sources, readsAnySource, tellsSets }: Loops,
    use: Use | 'answer',
    variables: readonly string[],
    overArrays?: string,
  ): string {
    const { output } = this;
    function holds(source: Slot, kind: SourceKind): string {
      const [isArray, setTest] = [isArrayFlag(source), `${output.use(isSet)}(${source.name})`];
      if (kind === 'iterable') return tellsSets ? `!${isArray} && !${setTest}` : `!${isArray}`;
      return kind === 'array' ? isArray : setTest;
    }
    const calls = loops.map((loop) => {
      const call = `return ${(loop === loops[0] && overArrays) || this.declareLoop(loop, use, variables)};`;
      if (readsAnySource && loop === loops.at(-1)) return call;
      return `if (${sources.map((source, at) => holds(source, loop.kinds[at > 0 ? 1 : 0])).join(' && ')}) { ${call} }`;
    });
    return `${calls.join(' ')} ${readsAnySource ? '' : GIVE_UP}`;
  }

  /** Gives the loop's call. */
  private declareLoop({ kinds, text }: Loop, use: Use | 'answer', variables: readonly string[]): string {
    const { output } = this;
    const parameters = usedIn(text, variables);
    const name = output.fresh(kinds[0]);
    const body =
      use === 'loop'
        ? `return new (${output.variable(name)} ??= ${text.replace(PARAMETERS, parameters)})(${parameters});`
        : text;
    output.declare(`function ${name}(${parameters}) { ${body} }`);
    return `${name}(${parameters})`;
  }
}

export function writeSite(pipeline: Pipeline, use: Use | 'answer', output: Output): void {
  new SiteWriter(output).write(pipeline, use);
}
