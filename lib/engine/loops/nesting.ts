// Ways to combine loops. Each keeps the text linear in the number of stages, and keeps the rule of `LoopCode`.
import type { LoopCode, Next, Plan, PositionsCode, Writer } from '../model/code.js';

/** Code up to this long may be written out more than once. */
const SHORT = 700;

/** Puts one item in the variable `into`, or runs `onEnd` if there is none. */
export function pull({ local, resuming }: Writer, each: LoopCode, into: string, onEnd: string): string {
  const got = local('got');
  return `${got}: { ${resuming(true, () => each((item) => `${into} = ${item}; break ${got};`))} ${onEnd} }`;
}

/** Code that runs until it has once got to its end. Only the source of an aggregate jumps out of it earlier. */
export function once({ state, resumes }: Writer, code: string): string {
  if (!resumes()) return code;
  const isDue = state('isDue', 'true');
  return `if (${isDue}) { ${code} ${isDue} = false; }`;
}

/**
 * Lets `each` call `next` in several places. If the downstream code is short it is repeated. Otherwise it is written
 * once, and each place jumps to it.
 */
export function branching(writer: Writer, each: LoopCode): LoopCode {
  return (next) => {
    const item = writer.local('item');
    const code = next(item);
    if (code.replace(/\s+/g, ' ').length <= SHORT) return each((value) => `{ const ${item} = ${value}; ${code} }`);
    const all = writer.local('all');
    return `${all}: for (;;) { let ${item}; ${pull(writer, each, item, `break ${all};`)} ${code} }`;
  };
}

/** One loop after the other. */
export function inTurn(writer: Writer, ...loops: LoopCode[]): LoopCode {
  return branching(writer, (next) => {
    if (!writer.resumes()) return loops.map((each) => each(next)).join(' ');
    const turn = writer.state('turn', '0');
    return loops.map((each, place) => `if (${turn} === ${place}) { ${each(next)} ${turn}++; }`).join(' ');
  });
}

/**
 * For each item of `outer`, runs `begin` and then the loop `inner`. `begin` must put what `inner` needs in state
 * variables.
 */
export function nested(writer: Writer, outer: LoopCode, begin: Next, inner: () => string): string {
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
  return (next) => {
    const stop = local('stop');
    return `${stop}: if (!(${isOver})) { ${each((item) => `${next(item)} if (${isOver}) { break ${stop}; }`)} }`;
  };
}

/** A plan that is opened when it is reached, and closed at its end. */
export function part(writer: Writer, plan: Plan): LoopCode {
  const section = writer.section();
  const each = section.read(plan);
  return (next) => {
    const loop = each(next);
    return `${once(writer, section.opening())} ${loop} ${section.closing()}`;
  };
}

/** A plan that is opened now, to be read in one go and then closed. */
export function whole(writer: Writer, plan: Plan): LoopCode {
  const section = writer.section();
  const each = section.read(plan);
  writer.onOpen(section.opening);
  return (next) => `${writer.resuming(false, () => each(next))} ${section.closing()}`;
}

/** The items of one of the library's own arrays, which is made when it is reached. */
export function eachOfArray(writer: Writer, array: string): LoopCode {
  const items = writer.state('items');
  const position = writer.state('position', '0');
  return (next) => `${once(writer, `${items} = ${array};`)}
    while (${position} < ${items}.length) { ${next(`${items}[${position}++]`)} }`;
}

export function eachPosition({ state, local }: Writer, { length, at }: PositionsCode): LoopCode {
  const cursor = state('position', '0');
  return (next) => {
    const position = local('at');
    return `while (${cursor} < ${length}) { const ${position} = ${cursor}++; ${at(position, next)} }`;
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
