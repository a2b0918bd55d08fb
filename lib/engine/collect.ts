import { define, type Kind } from './kind.js';
import type { View } from './view.js';

/** A terminal that collects every item in a new array and answers with what `finish` makes of it. */
export function defineCollector<Arg = undefined>(finish: (items: unknown[], view: View<Arg>) => unknown): Kind<Arg> {
  return define<Arg>({
    holds: 'all items',
    sink(view) {
      const items: unknown[] = [];
      return { accept: (item) => void items.push(item), finish: () => finish(items, view) };
    },
    code: { use: finish, setup: 'const $items = [];', step: '$items.push(x);', result: '$use($items, $view)' },
  });
}
