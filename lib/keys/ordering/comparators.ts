import { optionalCallback, type Callback } from '../../engine/checks.js';
import { OPTIONAL_RELATION } from '../../engine/define/params.js';
import { errorOf } from '../../engine/errors.js';
import type { OptionalCallbackParameter } from '../../engine/model/parameter.js';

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

/** `fn.length` misses rest and default parameters, and wrappers copy it, so check the function's source text too. */
function seesOneArgument(fn: Callback): boolean {
  const text = Function.prototype.toString.call(fn);
  const [parameters, rest] = splitParameters(text) ?? ['', ''];
  if (!/^\s*[^\s,.][^,]*,?\s*$/.test(parameters)) return false;
  return /^\s*=>/.test(rest) || !/\b(arguments|eval)\b|\[(native code|bytecode)\]/.test(text);
}

/** Refuses a key function in the place of a comparator or an equality, where it would give a wrong result silently. */
export function optionalComparator(
  name: string,
  value: unknown,
  cure = 'write (a, b) => key(a) - key(b)',
): Callback | undefined {
  const compare = optionalCallback(name, value);
  if (compare?.length !== 1 || !seesOneArgument(compare)) return compare;
  const problem = 'expected a function that compares two arguments, got one that takes one';
  throw errorOf(TypeError, `${name}: ${problem}; to go by a key, ${cure}`);
}

export const COMPARATOR: OptionalCallbackParameter = {
  callback: { calledWith: 'twoItems', gives: 'value' },
  isOptional: true,
  check: optionalComparator,
};

/** The comparator of an operation that has a twin whose name ends in `By`. */
export const COMPARATOR_OR_BY: typeof COMPARATOR = {
  ...COMPARATOR,
  check: (name, value) => optionalComparator(name, value, `use ${name}By`),
};

export const EQUALITY: typeof COMPARATOR = {
  ...OPTIONAL_RELATION,
  check: (name, value) => optionalComparator(name, value, 'write (a, b) => key(a) === key(b)'),
};

export const EQUALITY_OR_BY: typeof COMPARATOR = { ...EQUALITY, check: COMPARATOR_OR_BY.check };
