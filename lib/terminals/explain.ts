import { mayCompile } from '../engine/loop-cache.js';
import { terminalFrom } from '../engine/terminal.js';
import { View } from '../engine/view.js';
import type { Terminal } from '../types.js';
import { TO_ARRAY } from './to-array.js';

function describeStages(last: View): string {
  const lines: string[] = [];
  let compiles = mayCompile(new View(TO_ARRAY, '', last));
  for (let view = last; view; view = view.input) {
    const { code, holds = 'nothing', startsLoop, gathers } = view.kind;
    const traits = `${view.indexed ? ', indexed' : ''}${view.endless?.() ? ', endless' : ''}`;
    lines.push(`${view.name}: holds ${holds}, ${compiles && code ? 'compiled' : 'cursor'}${traits}`);
    if (startsLoop && !gathers) compiles = false;
  }
  return lines.reverse().join('\n');
}

/**
 * Describes the pipeline, a line for each stage: what it holds in memory, and whether it would run in a
 * compiled loop, given enough work. It reads nothing. The wording is for people and may change.
 *
 * @example
 * pipe([2, 1], sorted(), explain()); // => 'array: holds nothing, compiled, indexed\nsorted: holds all items, compiled'
 * @memory nothing
 */
export function explain(): Terminal<unknown, string> {
  return terminalFrom('explain', describeStages);
}
