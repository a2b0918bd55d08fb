import { refuse } from '../engine/checks.js';
import { define } from '../engine/kind.js';
import { terminal } from '../engine/terminal.js';
import type { Terminal } from '../types.js';

/** Adding a string would turn the sum into text without a word. */
function addend(item: unknown): number {
  return typeof item === 'number' ? item : refuse('sum', 'a number', item);
}

const SUM = define({
  sink() {
    // A field holds a fraction in place, where a closure's variable would box each new total.
    const running = { total: 0 };
    return { accept: (item) => void (running.total += addend(item)), finish: () => running.total };
  },
  code: {
    use: addend,
    setup: 'let $result = 0;',
    step: "$result += typeof x === 'number' ? x : $use(x);",
    result: '$result',
  },
});

/**
 * The sum of the items, added front to back. One that is not a number is a `TypeError`.
 *
 * @example
 * pipe([1, 2, 3], sum()); // => 6
 * @memory nothing
 */
export function sum(): Terminal<number, number> {
  return terminal('sum', SUM);
}
