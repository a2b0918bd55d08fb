// Ways to nest and chain the code of loops. The text that each one gives grows only linearly with the number of stages,
// and can be left and entered again, as `LoopCode` requires.
import type { LoopCode, Plan, PositionsCode, Writer } from '../model/code.js';

/** Code up to this long may be written out more than once. */
const SHORT = 700;

/**
 * Code that takes one item from the loop `each` and puts it in the variable `into`. If there is none, it runs `onEnd`.
 */
export function pull({ local, resuming }: Writer, each: LoopCode, into: string, onEnd: string): string {
  const got = local('got');
  return `${got}: { ${resuming(true, () => each((item) => `${into} = ${item}; break ${got};`))} ${onEnd} }`;
}

/**
 * Makes `code` run only once, even in a loop that is entered again for each item. If `code` is left halfway, as it is
 * when an aggregate waits for its next item, it runs again.
 */
export function once({ state, resumes }: Writer, code: string): string {
  if (!resumes()) return code;
  const isDue = state('isDue', 'true');
  return `if (${isDue}) { ${code} ${isDue} = false; }`;
}

/**
 * Lets a loop pass items on from several places. If the code downstream is short, it is repeated at each place.
 * Otherwise it is written once, and each place jumps to it.
 */
export function branching(writer: Writer, each: LoopCode): LoopCode {
  return (emitRest) => {
    const item = writer.local('item');
    const code = emitRest(item);
    if (code.replace(/\s+/g, ' ').length <= SHORT) return each((value) => `{ const ${item} = ${value}; ${code} }`);
    const all = writer.local('all');
    return `${all}: for (;;) { let ${item}; ${pull(writer, each, item, `break ${all};`)} ${code} }`;
  };
}

/** One loop after the other. */
export function inTurn(writer: Writer, ...loops: LoopCode[]): LoopCode {
  return branching(writer, (emitRest) => {
    if (!writer.resumes()) return loops.map((each) => each(emitRest)).join(' ');
    const turn = writer.state('turn', '0');
    return loops.map((each, place) => `if (${turn} === ${place}) { ${each(emitRest)} ${turn}++; }`).join(' ');
  });
}

/**
 * For each item of `outer`, runs `begin` and then the loop `inner`. `begin` must put what `inner` needs in state
 * variables.
 */
export function nested(writer: Writer, outer: LoopCode, begin: (item: string) => string, inner: () => string): string {
  if (!writer.resumes()) {
    return outer((item) => {
      const loop = inner();
      return `${begin(item)} ${loop}`;
    });
  }
  const all = writer.local('all');
  const item = writer.local('item');
  const isInside = writer.state('isInside', 'false');
  const loop = inner();
  return `${all}: for (;;) {
    if (!${isInside}) { let ${item}; ${pull(writer, outer, item, `break ${all};`)} ${begin(item)} ${isInside} = true; }
    ${loop}
    ${isInside} = false;
  }`;
}

/** Ends a loop as soon as `isOver` is true, before it reads another item. */
export function until({ local }: Writer, isOver: string, each: LoopCode): LoopCode {
  return (emitRest) => {
    const stop = local('stop');
    return `${stop}: if (!(${isOver})) { ${each((item) => `${emitRest(item)} if (${isOver}) { break ${stop}; }`)} }`;
  };
}

/** The loop of an input that is opened only when the loop is reached, and is closed after its last item. */
export function part(writer: Writer, plan: Plan): LoopCode {
  const section = writer.section();
  const each = section.read(plan);
  return (emitRest) => {
    const loop = each(emitRest);
    return `${once(writer, section.opening())} ${loop} ${section.closing()}`;
  };
}

/** The loop of an input that is opened with the pipeline, read to its end without a pause, and then closed. */
export function whole(writer: Writer, plan: Plan): LoopCode {
  const section = writer.section();
  const each = section.read(plan);
  writer.onOpen(section.opening);
  return (emitRest) => `${writer.resuming(false, () => each(emitRest))} ${section.closing()}`;
}

/** The loop over an array that the library makes. The code `array` runs when the loop is first reached. */
export function eachOfArray(writer: Writer, array: string): LoopCode {
  const items = writer.state('items');
  const position = writer.state('position', '0');
  return (emitRest) => `${once(writer, `${items} = ${array};`)}
    while (${position} < ${items}.length) { ${emitRest(`${items}[${position}++]`)} }`;
}

export function eachPosition({ state, local }: Writer, { length, at }: PositionsCode): LoopCode {
  const cursor = state('position', '0');
  return (emitRest) => {
    const position = local('at');
    return `while (${cursor} < ${length}) { const ${position} = ${cursor}++; ${at(position, emitRest)} }`;
  };
}

/** The loop of an implementation that has `emitPositions`, which reads them in order. */
export function loopByPosition(writer: Writer): LoopCode {
  return eachPosition(writer, writer.positions(writer.plan));
}

/**
 * Reads an input one item at a time. After its end, `pullInto` is still safe to run, and leaves the variable unchanged.
 */
export function puller(writer: Writer, plan: Plan): { hasEnded: string; pullInto: (variable: string) => string } {
  const each = writer.read(plan);
  const hasEnded = writer.state('hasEnded', 'false');
  return {
    hasEnded,
    pullInto: (variable) => `if (!${hasEnded}) { ${pull(writer, each, variable, `${hasEnded} = true;`)} }`,
  };
}

/** The input, and the other sequences after it. */
export function inputsIn({ plan }: Writer): Plan[] {
  return [plan.input!, ...plan.others];
}
