import { defineCollector } from '../engine/collect.js';
import { define, type Kind } from '../engine/kind.js';
import { run, terminalFrom } from '../engine/terminal.js';
import { identity, View } from '../engine/view.js';

export const TO_ARRAY = defineCollector(identity);

/** One long array is copied to fresh memory each time it grows. Short parts, joined once, are not. */
function defineInParts(): Kind<undefined> {
  return define({
    ...TO_ARRAY,
    code: {
      setup: 'const $items = [], $parts = [];',
      step: 'if ($items.push(x) === 8192) $parts.push($items.splice(0));',
      result: '$parts.length ? [].concat(...$parts, $items) : $items',
    },
  });
}

const TO_LONG_ARRAY = defineInParts();

function collect(input: View): unknown {
  return run(new View(input.itemCount() > 50_000 ? TO_LONG_ARRAY : TO_ARRAY, 'toArray', input));
}

/**
 * The items in a new array.
 *
 * @example
 * pipe('a😀', toArray()); // => ['a', '😀']
 * @memory the result
 */
export function toArray(): <T>(source: Iterable<T>) => T[] {
  return terminalFrom('toArray', collect);
}
