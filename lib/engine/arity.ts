// Reads from a function's source text how many arguments it can see. `length` misses rest and default parameters, and
// wrappers copy it.
import type { Callback } from './checks.js';

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\1).)*\1/g;

/** Splits a function's text after its parameters, whose nested brackets are left out. Undefined if in doubt. */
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

/** An inline arrow is a new closure at each call, but its text stays the same. */
export function textOf(fn: Callback): string {
  return Function.prototype.toString.call(fn);
}

/** V8 gives a function's text as a slice of its script. Whatever keeps the slice keeps the whole script alive. */
export function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

/** Infinity if it can see any number, or if in doubt. */
export function arityOf(fn: Callback): number {
  // The last string that a regular expression has read is kept, too.
  const text = copyOf(textOf(fn));
  const split = splitParameters(text);
  if (!split) return Infinity;
  const [parameters, rest] = split;
  const seesAll = !/^\s*=>/.test(rest) && /\b(arguments|eval)\b|\[(native code|bytecode)\]/.test(text);
  if (seesAll || parameters.includes('...')) return Infinity;
  return parameters.split(',').filter((parameter) => parameter.trim()).length;
}
