import { integer, refuse, tagOf } from '../engine/checks.js';
import { deferred } from './defer.js';

/**
 * The text of each match of `regex`, or of one of its groups (`''` where that group took no part).
 * The `g` flag is not needed, and `regex.lastIndex` is left alone.
 *
 * @example
 * pipe(tokenized('a=1, b=22', /\d+/), toArray()); // => ['1', '22']
 * pipe(tokenized('a=1, b=22', /(\w)=/, 1), toArray()); // => ['a', 'b']
 * @memory nothing
 */
export function tokenized(text: string, regex: RegExp, group = 0): Iterable<string> {
  if (typeof text !== 'string') refuse('tokenized', 'a string', text);
  if (tagOf(regex) !== 'RegExp') refuse('tokenized', 'a regular expression', regex);
  const global = new RegExp(regex, regex.global ? regex.flags : `${regex.flags}g`);
  // An empty alternative always matches, and the match has a slot for each group.
  const groups = new RegExp(`${regex.source}|`, regex.flags).exec('')!.length - 1;
  if (integer('tokenized', group, 0) > groups) refuse('tokenized', `a group up to ${groups}`, group, RangeError);
  return deferred('tokenized', function* () {
    for (const match of text.matchAll(global)) yield match[group] ?? '';
  });
}
