import { optionalCallback } from '../../engine/checks.js';

/** A user's function, as the argument checks hand it over. */
export type Callback = (...args: unknown[]) => unknown;

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\1).)*\1/g;

/** Splits a function's text after its parameters, whose nested brackets are left out. Undefined if in doubt. */
function splitParameters(text: string): [parameters: string, rest: string] | undefined {
  const code = text.replace(COMMENT_OR_STRING, ' ');
  const bare = /^(?:async\s+)?([^\s()[\]{}=]+)\s*(=>)/.exec(code);
  if (bare) return [bare[1]!, bare[2]!];
  let parameters = '';
  for (let index = 0, depth = 0; index < code.length; index++) {
    const char = code[index]!;
    // A regular expression or a template could hide a bracket.
    if ('/`'.includes(char)) return;
    if (')]}'.includes(char) && --depth === 0 && char === ')') return [parameters, code.slice(index + 1)];
    if (depth === 1) parameters += char;
    if ('([{'.includes(char) && depth++ === 0) parameters = '';
  }
}

/** `length` leaves out rest and default parameters, and wrappers copy it, so the text has the last word. */
function seesOneArgument(fn: Callback): boolean {
  const text = Function.prototype.toString.call(fn);
  const [parameters, rest] = splitParameters(text) ?? ['', ''];
  if (!/^\s*[^\s,.][^,]*,?\s*$/.test(parameters)) return false;
  return /^\s*=>/.test(rest) || !/\b(arguments|eval)\b|\[(native code|bytecode)\]/.test(text);
}

function adviceFor(name: string): string {
  if (/^(sorted|uniqued|min|max)$/.test(name)) return `use ${name}By`;
  if (name === 'minMax') return 'use minBy and maxBy';
  if (name === 'sortedBy') return 'return it from the first argument';
  return `write (a, b) => key(a) ${/^(equals|mismatch)$/.test(name) ? '===' : '-'} key(b)`;
}

/** A comparator or an equality. A key function in its place would give a wrong answer without a word. */
export function optionalComparator(name: string, value: unknown): Callback | undefined {
  const compare = optionalCallback(name, value);
  if (compare?.length !== 1 || !seesOneArgument(compare)) return compare;
  throw new TypeError(
    `${name}: expected a function that compares two arguments, got one that takes one; to go by a key, ${adviceFor(name)}`,
  );
}
