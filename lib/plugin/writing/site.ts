// Writes the functions that stand for one pipeline, and the call that replaces it.
//
// The user's expressions become the call's arguments, and the function checks them, picks a loop, or gives up and
// hands them to the library. The library checks each step before it evaluates the next one's arguments. Where that
// could show, the pipeline is cut into stretches, and each has a function that passes its variables to the next:
//
//   seq(xs).filter(f).take(size()).toArray()   becomes   second(first(xs, f), size())
import { decline } from '../decline.js';
import type { Use } from '../reading/uses.js';
import { isInert, partsOf, slotsIn, type Lifting, type Pipeline, type Slot } from '../reading/pipeline.js';
import { isArrayFlag } from './arguments.js';
import { Checks, GIVE_UP, type Setting } from './checks.js';
import { listEdits, parameterEdits, type List } from './edits.js';
import { LibraryText } from './library.js';
import { PARAMETERS, writeLoops, type Loop, type Loops, type SourceKind } from './loops.js';
import type { Output } from './output.js';
import type { Handover } from './planner.js';

/** Some parts of a pipeline, where part 0 is the source. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly slots: readonly Slot[];
}

function stretchesOf(pipeline: Pipeline): Stretch[] {
  const parts = partsOf(pipeline);
  // A pipe does nothing with its source until all its steps are made.
  const firstChecked = pipeline.isChain || pipeline.source.type !== 'slot' ? 0 : 1;
  const starts = [...parts.keys()].filter((place) => place === 0 || (place > firstChecked && !isInert(parts[place]!)));
  return starts.map((start, at) => {
    const end = starts[at + 1] ?? parts.length;
    return { start, end, slots: parts.slice(start, end).flatMap(slotsIn) };
  });
}

/** Those of `variables` that `code` mentions. */
function usedIn(code: string, variables: readonly string[]): string {
  const words = new Set(code.match(/\w+/g));
  return variables.filter((variable) => words.has(variable)).join(', ');
}

interface Request {
  readonly written: Loops;
  /** Gives what the last stretch does when all its checks have passed. */
  readonly finish: (variables: readonly string[]) => string;
  readonly lifting: Lifting;
}

/** The function of a stretch, and the slots that it is called with in place. */
interface StretchCall {
  readonly name: string;
  readonly slots: readonly Slot[];
}

interface Declared extends Pick<Handover, 'variables' | 'isCertain'> {
  readonly calls: StretchCall[];
}

const NOTHING_LIFTED: Lifting = { slots: [], captured: [], variables: [] };

const namesOf = (slots: readonly Slot[]) => slots.map(({ name }) => name);
const listOf = ({ name, slots }: StretchCall): List => ({ open: `${name}(`, slots, close: ')' });

class SiteWriter {
  private readonly library: LibraryText;
  private readonly handovers = new Map<Slot, Handover>();

  constructor(private readonly output: Output) {
    this.library = new LibraryText(output.use, this.handoverOf);
  }

  write(pipeline: Pipeline, use: Use | 'answer'): void {
    const { output, handoverOf } = this;
    const written = writeLoops({ pipeline, use, output, handoverOf, mayReadViews: true });
    const finish = (variables: readonly string[]) => this.dispatch(written, use, variables);
    const { calls } = this.declareStretches(pipeline, { written, finish, lifting: NOTHING_LIFTED });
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
    const { calls, variables, isCertain } = this.declareStretches(inner, { written, finish, lifting });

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
    function holds(source: Slot, kind: SourceKind): string {
      const [isArray, isSet] = [isArrayFlag(source), `${source.name} instanceof Set`];
      if (kind === 'iterable') return tellsSets ? `!${isArray} && !(${isSet})` : `!${isArray}`;
      return kind === 'array' ? isArray : isSet;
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

  /** One set of checks stands before all the loops. */
  private settingFor(pipeline: Pipeline, { loops, readsAnySource }: Loops): Setting {
    const { output, library } = this;
    const settings = loops.map(({ plans }): Setting => ({ output, library, plans, readsAnySource, whole: pipeline }));
    const checks = settings.map((setting) => new Checks(setting).ofParts(pipeline).statements.join());
    if (new Set(checks).size > 1) decline('whether it may be endless depends on the kind of its sources');
    return settings[0]!;
  }

  private declareStretches(pipeline: Pipeline, { written, finish, lifting }: Request): Declared {
    const { output, library } = this;
    const setting = this.settingFor(pipeline, written);
    const stretches = stretchesOf(pipeline);
    const variables: string[] = [];
    /** What the stretches so far may have left to the library. */
    let built: 'nothing' | 'seq' | 'any' = 'nothing';

    const calls = stretches.map(({ start, end, slots: all }, place): StretchCall => {
      const isLast = place === stretches.length - 1;
      const slots = all.filter((slot) => !lifting.slots.includes(slot));
      const given = [...namesOf(slots), ...(isLast ? [...lifting.variables, ...namesOf(lifting.slots)] : [])];
      /** What is returned for a pipeline that the library builds, from `begun` and the steps after part `from`. */
      const plainly = (begun: string, from: number, isSeq: boolean) => {
        const steps = pipeline.steps.slice(from, end - 1);
        // A Seq brings its methods along, so the bundle needs none of the library for it.
        const text = isSeq ? library.called(begun, steps) : library.extended(pipeline, begun, steps);
        if (!isLast) return `{ built: [${text}] }`;
        return isSeq ? text : library.finished(pipeline, text);
      };
      const lines: string[] = [];
      if (built !== 'nothing') {
        const begun = pipeline.isChain ? 'held.built[0]' : '...held.built';
        lines.push(`if (held.built) { return ${plainly(begun, start - 1, built === 'seq')}; }`);
      }
      if (place > 0) lines.push(`let { ${variables.join(', ')} } = held;`);

      const checks = new Checks(setting).ofParts(pipeline, start, end);
      variables.push(...given, ...checks.variables);
      const body = `${checks.statements.join(' ')} ${isLast ? finish(variables) : `return { ${variables.join(', ')} };`}`;
      const exits = body.split(GIVE_UP).length - 1;
      if (exits === 0) lines.push(body);
      else {
        const isSeq = exits === 1 && checks.seq !== undefined;
        const plain = plainly(isSeq ? checks.seq! : library.begun(pipeline), 0, isSeq);
        const call = `${output.fresh('plain')}(${usedIn(plain, variables)})`;
        output.declare(`function ${call} { return ${plain}; }`);
        lines.push(`fused: { ${body} } return ${call};`);
        built = isSeq ? 'seq' : 'any';
      }

      const name = output.fresh('fused');
      const parameters = [...(place > 0 ? ['held'] : []), ...given];
      output.declare(`function ${name}(${parameters.join(', ')}) { ${lines.join(' ')} }`);
      return { name, slots };
    });
    return { calls, variables, isCertain: built === 'nothing' };
  }
}

export function writeSite(pipeline: Pipeline, use: Use | 'answer', output: Output): void {
  new SiteWriter(output).write(pipeline, use);
}
