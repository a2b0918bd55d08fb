// Reads from a function's source text how many arguments it can see. `length` misses rest and default parameters, and
// wrappers copy it.
import type { Callback } from './checks.js';

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\1).)*\1/g;

/**
 * Splits a function's text into its parameter list and all that follows. What is inside nested brackets is left out of
 * the list, so each comma in it separates two parameters. Undefined if the text cannot be split safely.
 */
function splitParameters(text: string): [parameters: string, rest: string] | undefined {
  const code = text.replace(COMMENT_OR_STRING, ' ');
  const bare = /^(?:async\s+)?([^\s()[\]{}=]+)\s*(=>)/.exec(code);
  if (bare) return [bare[1]!, bare[2]!];
  let parameters = '';
  let depth = 0;
  for (let index = 0; index < code.length; index++) {
    const char = code[index]!;
    // A regular expression or a template could hide a bracket.
    if ('/`'.includes(char)) return;
    if (')]}'.includes(char)) depth--;
    if (depth === 0 && char === ')') return [parameters, code.slice(index + 1)];
    if (depth < 2) parameters = depth === 1 ? parameters + char : '';
    if ('([{'.includes(char)) depth++;
  }
}

/** A function's source text. It identifies an inline arrow, which is a new object each time its code runs. */
export function textOf(fn: Callback): string {
  return Function.prototype.toString.call(fn);
}

/**
 * Copies a string. V8 gives a function's text as a slice of its script, so keeping that text would keep the whole
 * script in memory.
 */
export function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/**
 * How many arguments `fn` can see. Infinity if it has rest parameters or uses `arguments`, or if its text is unclear.
 */
export function arityOf(fn: Callback): number {
  // JavaScript remembers the last string that a regular expression has read, so the expressions below get a copy.
  const text = copyOf(textOf(fn));
  const split = splitParameters(text);
  if (!split) return Infinity;
  const [parameters, rest] = split;
  const seesAll = !/^\s*=>/.test(rest) && /\b(arguments|eval)\b|\[(native code|bytecode)\]/.test(text);
  if (seesAll || parameters.includes('...')) return Infinity;
  return parameters.split(',').filter((parameter) => parameter.trim()).length;
}
