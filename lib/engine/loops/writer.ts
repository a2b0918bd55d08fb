import { notPromise } from '../checks.js';
import { ViewIterator } from '../cursors/iterators.js';
import { positionsOf } from '../cursors/open.js';
import type { CallCode, EmitRest, LoopCode, Plan, PositionsCode, State, Writer } from '../model/code.js';
import { isEnd } from '../model/cursor.js';
import { elementAt } from './expressions.js';
import { eachOfIterator } from './iterators.js';
import type { Names } from './names.js';
import { iteratorCloser, SectionText } from './section.js';

/** What all writers of one loop share. */
export interface Program {
  readonly names: Names;
  /** True if unrelated pipelines will run this loop, which must then not convert their arrays. */
  readonly isShared: boolean;
  /** The section that is opened exactly once, before all others. */
  readonly outermost: SectionText;
  resumes: boolean;
}

/**
 * The name of a variable that every loop declares. Code stores a value there only to test it in the same expression.
 */
export const SCRATCH = 'value';

/**
 * Wraps the code of a predicate's call, so that a promise is refused. `notPromise` is called only for objects, because
 * calling it for every result would stop V8 from optimising the test.
 */
function refusingPromises(call: CallCode, { use, name }: Writer): CallCode {
  const checked = (...args: Parameters<CallCode>) =>
    `(typeof (${SCRATCH} = ${call(...args)}) === 'object' ? ${use(notPromise)}(${SCRATCH}, ${name}) : ${SCRATCH})`;
  return Object.assign(checked, { value: call.value });
}

/** The arguments as an `emit…` method gets them. Each such method declares their real types. */
export function argsIn(writer: Writer): string[] {
  const { args, shape } = writer.plan;
  const { verdictAt } = shape.variant;
  return args.map((arg, at) => (at === verdictAt ? refusingPromises(arg as CallCode, writer) : arg)) as string[];
}

/**
 * Stores an item in a constant before the next stage's code gets it. So a stage may pass on any expression, and the
 * next stage may use its item twice without running that expression twice.
 */
function naming(emitRest: EmitRest, names: Names): EmitRest {
  return (code) => {
    if (/^\w+$/.test(code)) return emitRest(code);
    const item = names.fresh('item');
    return `const ${item} = ${code}; ${emitRest(item)}`;
  };
}

function loopOf(writer: Writer): LoopCode {
  const { plan } = writer;
  const { emitLoop, emitItem } = plan.shape.implementation;
  if (plan.items) return plan.items;
  if (plan.opaque) return eachOfIterator(writer, `new ${writer.use(ViewIterator)}(${plan.opaque})`);
  if (emitLoop) return emitLoop(writer, ...argsIn(writer));
  const input = writer.read();
  return (emitRest) => {
    const label = writer.local('stop');
    const code = input((item) => emitItem!({ ...writer, item, emitRest, stop: `break ${label};` }, ...argsIn(writer)));
    return plan.shape.implementation.stops ? `${label}: { ${code} }` : code;
  };
}

function positionsCodeOf(writer: Writer): PositionsCode {
  const { plan, state, local, use } = writer;
  if (!plan.opaque) return plan.shape.implementation.emitPositions!(writer, ...argsIn(writer));
  const positions = state('positions', `${use(positionsOf)}(${plan.opaque})`);
  const item = local('item');
  return {
    length: `${positions}.length`,
    at: (position, emitRest) =>
      `const ${item} = ${positions}.at(${position}); if (!${use(isEnd)}(${item})) { ${emitRest(item)} }`,
  };
}

interface Setting {
  readonly program: Program;
  readonly section: SectionText;
  readonly limit?: string | undefined;
  /**
   * Declares a variable and gives its name. By default it is a variable of the loop. In `grouped` it is a field of the
   * group.
   */
  readonly declare?: State | undefined;
}

export function writerOf(plan: Plan, setting: Setting): Writer {
  const { program, section, limit } = setting;
  const { names } = program;
  const { declare = (hint, initial) => names.variable(hint, initial) } = setting;
  const name = JSON.stringify(plan.shape.variant.name);
  const state = stateIn(declare, section, program);

  const writer: Writer = {
    plan,
    name,
    limit,
    state,
    local: (hint) => names.fresh(hint),
    use: (helper) => names.helper(helper),
    index: () => `${state('index', '0')}++`,
    element: (array, position) => (program.isShared ? elementAt(array, position) : `${array}[${position}]`),
    read(input = plan.input!, inputLimit) {
      const each = loopOf(writerOf(input, { program, section, declare, limit: inputLimit }));
      return (emitRest) => each(naming(emitRest, names));
    },
    positions(input = plan.input!): PositionsCode {
      const { length, at } = positionsCodeOf(writerOf(input, { program, section, declare }));
      return { length, at: (position, emitRest) => at(position, naming(emitRest, names)) };
    },
    sink: (stop) => plan.shape.implementation.emitSink!({ ...writer, stop }, ...argsIn(writer)),
    onOpen: (code) => void section.openers.push(code),
    onClose: (closer) => void section.closers.push(closer),
    closeable(iterator) {
      const isOpen = declare('isOpen', 'false');
      section.closers.push(iteratorCloser(iterator, isOpen));
      return isOpen;
    },
    section() {
      const child = new SectionText();
      section.closers.push(child);
      return { ...writerOf(plan, { program, section: child, declare }), ...child };
    },
    apart(aggregate, declareInAggregate = declare) {
      const own = new SectionText();
      return { ...writerOf(aggregate, { program, section: own, declare: declareInAggregate }), ...own };
    },
    resumes: () => program.resumes,
    resuming(resumes, write) {
      const before = program.resumes;
      program.resumes = resumes;
      const code = write();
      program.resumes = before;
      return code;
    },
  };
  return writer;
}

/** An initial value that depends on nothing, and so can stand in the declaration of its variable. */
const CONSTANT = /^(\d+|true|false|undefined|\[\])$/;

function stateIn(declare: State, section: SectionText, { outermost }: Program): State {
  return (hint, initial) => {
    if (section === outermost && CONSTANT.test(initial ?? '')) return declare(hint, initial);
    const variable = declare(hint);
    if (initial !== undefined) section.openers.push(`${variable} = ${initial};`);
    return variable;
  };
}
