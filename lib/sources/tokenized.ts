import { tagOf } from '../engine/built-ins.js';
import { integer, refuse } from '../engine/checks.js';
import { ITERABLE_READER } from '../engine/define/containers.js';
import { source } from '../engine/define/define.js';
import type { RestParameter } from '../engine/model/parameter.js';

export const MATCHES: RestParameter<Iterable<string>, [string, RegExp, (number | undefined)?]> = {
  isRest: true,
  most: 3,
  check(name, [text, regex, group = 0]) {
    if (typeof text !== 'string') refuse(name, 'a string', text);
    if (tagOf(regex) !== 'RegExp') refuse(name, 'a regular expression', regex);
    const global = new RegExp(regex, regex.global ? regex.flags : `${regex.flags}g`);
    // Counts the groups: with an empty alternative the pattern always matches, and the match has a slot for each group.
    const groups = new RegExp(`${regex.source}|`, regex.flags).exec('')!.length - 1;
    if (integer(name, group, 0) > groups) refuse(name, `a group up to ${groups}`, group, RangeError);
    return new Tokens(text, global, group);
  },
};

class Tokens implements Iterable<string> {
  constructor(
    private readonly text: string,
    private readonly regex: RegExp,
    private readonly group: number,
  ) {}

  *[Symbol.iterator](): Iterator<string> {
    for (const match of this.text.matchAll(this.regex)) yield match[this.group] ?? '';
  }
}

/**
 * The text of each match of `regex`, or of one of its groups (`''` where that group took no part).
 * The `g` flag is not needed, and `regex.lastIndex` is left alone.
 *
 * @param group The number of a capture group. By default 0, the whole match.
 * @example
 * pipe(tokenized('a=1, b=22', /\d+/), toArray()); // => ['1', '22']
 * pipe(tokenized('a=1, b=22', /(\w)=/, 1), toArray()); // => ['a', 'b']
 * @memory nothing
 */
export const tokenized: (text: string, regex: RegExp, group?: number) => Iterable<string> = source({
  name: 'tokenized',
  params: [MATCHES],
  ...ITERABLE_READER,
});
