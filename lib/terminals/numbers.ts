// Terminals over numbers refuse any other item: adding a string would turn a sum into text without a word.
import { refuse } from '../engine/checks.js';
import { SCRATCH } from '../engine/loops/writer.js';
import type { Writer } from '../engine/model/code.js';

export function checkNumber(value: unknown, name: string): number {
  return typeof value === 'number' ? value : refuse(name, 'a number', value);
}

/** The same as an expression, for a loop. */
export function asNumber({ use, name }: Writer, code: string): string {
  if (/^\w+$/.test(code)) return `(typeof ${code} === 'number' ? ${code} : ${use(checkNumber)}(${code}, ${name}))`;
  return `(typeof (${SCRATCH} = ${code}) === 'number' ? ${SCRATCH} : ${use(checkNumber)}(${SCRATCH}, ${name}))`;
}
