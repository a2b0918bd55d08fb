import { fill } from './compile.js';
import { isEnd, positionCursor, type Positions } from './cursor.js';
import { define, type Kind, type Span } from './kind.js';
import type { View } from './view.js';

export function spanPositions<Arg>({ kind, input, arg }: View<Arg>): Positions {
  const { length: inputLength, at } = input.positions();
  const { start, step, length } = kind.span!(inputLength, arg);
  return { length, at: (position) => at(start + position * step) };
}

/** A stage that picks positions of an indexed input, and so reads only the items it gives. */
export function definePositional<Arg>(span: (inputLength: number, arg: Arg) => Span): Kind<Arg> {
  return define<Arg>({
    span,
    positions: spanPositions,
    open: (view) => positionCursor(view.positions()),
    code: { step: '$next', use: isEnd, writeLoop },
  });
}

/**
 * Lengths are worked out from the source down, once. Then, for each position of the last stage, positions
 * are worked out back up to the source, and the item there passes down through the maps.
 */
export function writeLoop(kinds: readonly Kind[], next: string): string {
  const last = kinds.length - 1;
  const read = kinds[0]!.code?.read;
  let lengths = `let length = ${read ? 'view0.itemCount()' : 'source.length'};`;
  let positions = '';
  let steps = next;
  for (let place = 1; place <= last; place++) {
    if (kinds[place]!.span)
      lengths += fill('const $span = $view.kind.span(length, $arg); ({ length } = $span);', place);
  }
  for (let place = last; place > 0; place--) {
    const { span, code } = kinds[place]!;
    positions += fill(`${span ? 'at = $span.start + at * $span.step;' : ''} $i = at;`, place);
    steps = fill(span ? (code!.read ?? '$next') : code!.step, place, steps);
  }
  return `${read ? '' : 'const source = view0.positions();'} ${lengths}
for (let position = 0; position < length; position++) { let at = position; ${positions} i0 = at;
${fill(read ?? `x = source.at($i); if (!use${last}(x)) { $next }`, 0, steps)} }`;
}
