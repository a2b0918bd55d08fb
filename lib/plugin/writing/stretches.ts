// Writes the functions that check a pipeline's arguments, and then go on to a loop or give up to the library.
//
// The library checks each step before it evaluates the next one's arguments. Where that could show, the pipeline is
// cut into stretches, and each has a function that passes its variables to the next:
//
//   seq(xs).filter(f).take(size()).toArray()   becomes   second(first(xs, f), size())
import { decline } from '../decline.js';
import { isInert, partsOf, slotsIn, type Lifting, type Pipeline, type Slot } from '../reading/pipeline.js';
import { Checks, GIVE_UP, type Setting } from './checks.js';
import type { Loops } from './loops.js';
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
export function usedIn(code: string, variables: readonly string[]): string {
  const words = new Set(code.match(/\w+/g));
  return variables.filter((variable) => words.has(variable)).join(', ');
}

interface Request extends Pick<Setting, 'output' | 'library'> {
  readonly written: Loops;
  /** Gives what the last stretch does when all its checks have passed. */
  readonly finish: (variables: readonly string[]) => string;
  readonly lifting: Lifting;
}

/** The function of a stretch, and the slots that it is called with in place. */
export interface StretchCall {
  readonly name: string;
  readonly slots: readonly Slot[];
}

interface Declared extends Pick<Handover, 'variables' | 'isCertain'> {
  readonly calls: StretchCall[];
}

const namesOf = (slots: readonly Slot[]) => slots.map(({ name }) => name);

/** One set of checks stands before all the loops. */
function settingFor(pipeline: Pipeline, { written, output, library }: Request): Setting {
  const { loops, readsAnySource } = written;
  const settings = loops.map(({ plans }): Setting => ({ output, library, plans, readsAnySource, whole: pipeline }));
  const checks = settings.map((setting) => new Checks(setting).ofParts(pipeline).statements.join());
  if (new Set(checks).size > 1) decline('whether it may be endless depends on the kind of its sources');
  return settings[0]!;
}

export function declareStretches(pipeline: Pipeline, request: Request): Declared {
  const { output, library, finish, lifting } = request;
  const setting = settingFor(pipeline, request);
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
