// The loop writer's two outputs: a function body for a terminal, and an iterator class. Both see only a plan, so no
// user's text can enter them.
import { makeStandard, refuseReentry } from '../cursors/iterators.js';
import type { Plan, ResultCode, Section, Writer } from '../model/code.js';
import type { Names } from './names.js';
import { SectionText } from './section.js';
import { argsIn, SCRATCH, writerOf } from './writer.js';

export interface LoopSpec {
  readonly plan: Plan;
  /** Hands out every name in the loop. The plan's arguments have got theirs from it already. */
  readonly names: Names;
  /** Statements that give the plan's arguments their values, unless they are parameters. */
  readonly bindings: string;
  readonly isShared: boolean;
}

function emitFeeding(writer: Writer): ResultCode {
  const stop = writer.local('stop');
  const { accept, finishing = '', result, limit } = writer.sink(`break ${stop};`);
  const loop = writer.read(undefined, limit)(accept);
  return { code: loop.includes(`break ${stop};`) ? `${stop}: { ${loop} }` : loop, finishing, result };
}

/** Wraps `code`, so that what `section` has opened is closed if the code throws. */
function guarded(code: string, section: Section): string {
  const abandoning = section.abandoning();
  return abandoning ? `try { ${code} } catch (error) { ${abandoning} throw error; }` : code;
}

/** The body of a function that gives the result of a plan which ends in a terminal. */
export function writeRun({ plan, names, bindings, isShared }: LoopSpec): string {
  const section = new SectionText();
  const writer = writerOf(plan, { program: { names, isShared, outermost: section, resumes: false }, section });
  const reading = plan.shape.implementation.emitResult?.(writer, ...argsIn(writer)) ?? emitFeeding(writer);
  const ending = `${reading.finishing ?? ''} return ${reading.result};`;
  return `let ${SCRATCH}; ${names.declarations()} ${bindings}
    ${guarded(`${section.opening()} ${reading.code} ${section.closing()} ${ending}`, section)}`;
}

/** A class that does what `ViewIterator` does for a plan. V8 inlines its `next` in a `for…of`, unlike a generator's. */
export function writeIterator({ plan, names, bindings, isShared }: LoopSpec, parameters: string): string {
  const section = new SectionText();
  const writer = writerOf(plan, { program: { names, isShared, outermost: section, resumes: true }, section });
  const READY = 0;
  const RUNNING = 1;
  const DONE = 2;
  const loop = writer.read(plan)((item) => `item = ${item}; done = false; this.phase = ${READY}; break got;`);
  const refuse = names.helper(refuseReentry);
  return `${names.helper(makeStandard)}(class {
    constructor(${parameters}) {
      let ${SCRATCH}; this.phase = ${READY}; ${names.declarations()} ${bindings}
      ${guarded(section.opening(), section)}
    }
    next() {
      let ${SCRATCH}, item, done = true;
      if (this.phase === ${READY}) {
        this.phase = ${RUNNING};
        try { got: { ${loop} if (!this.closesLate) { this.close(); } } } catch (error) { this.abandon(); throw error; }
      } else if (this.phase === ${RUNNING}) { ${refuse}('next'); }
      return { value: item, done };
    }
    return(value) {
      if (this.phase === ${RUNNING}) { ${refuse}('return'); }
      this.phase = ${RUNNING};
      try { this.close(); } catch (error) { this.abandon(); throw error; }
      return { value, done: true };
    }
    close() { ${section.closing()} this.phase = ${DONE}; }
    abandon() { ${section.abandoning()} this.phase = ${DONE}; }
  })`;
}
