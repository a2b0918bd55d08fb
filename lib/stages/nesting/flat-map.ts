import { describe, isNested } from '../../engine/checks.js';
import { flattened } from '../../engine/cursors/flatten.js';
import { mapCursor, open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { CALLBACK } from '../../engine/define/params.js';
import { errorOf } from '../../engine/errors.js';
import { isUsualArray } from '../../engine/loops/expressions.js';
import { branching, nested } from '../../engine/loops/nesting.js';
import { iteratorReader } from '../../engine/loops/iterators.js';
import { innerOf } from '../../engine/loops/plans.js';
import type { Inner, LoopCode, Writer } from '../../engine/model/code.js';
import { sizeOf } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import { inputOf, type View } from '../../engine/model/view.js';
import type { Flat, ItemCallback, Stage } from '../../types.js';

/** `Array#flat` takes a depth, so people pass one. Only 1 is right here. */
export function checkDepth(name: string, depth: unknown = 1, wanted = 'a depth of 1'): undefined {
  if (depth === 1) return;
  const cure = 'for deeper nesting, make a second call of flat or use expand; for a callback, use flatMap';
  throw errorOf(TypeError, `${name}: expected ${wanted}, got ${describe(depth)}; ${cure}`);
}

export const DEPTH: Parameter<undefined, 1 | undefined> = { check: checkDepth };

/** Guesses ten items for each part if there are many parts. A few parts could be of any size. */
function size(_: unknown, view: View): number {
  const parts = sizeOf(inputOf(view));
  return parts < 1000 ? NaN : parts * 10;
}

/** Reads any part in one loop: an array by index, another iterable through its iterator, and all else as one item. */
function anyPart(writer: Writer, { iteratorOf }: Inner): { begin: (item: string) => string; each: LoopCode } {
  const { state, local, use, element } = writer;
  const items = state('items');
  const position = state('position');
  const { isOpen, start, advance } = iteratorReader(writer);
  return {
    begin: (part) => `${position} = 0;
      if (${isUsualArray(part)}) { ${items} = ${part}; }
      else if (${use(isNested)}(${part})) { ${items} = []; ${start(iteratorOf(part))} }
      else { ${items} = [${part}]; }`,
    each(emitRest) {
      const array = local('array');
      const item = local('item');
      return `const ${array} = ${items};
      for (;;) {
        let ${item};
        if (${position} < ${array}.length) { ${item} = ${element(array, `${position}++`)}; }
        else if (${isOpen}) { ${advance(item, 'break;')} }
        else { break; }
        ${emitRest(item)}
      }`;
    },
  };
}

/**
 * If the callback is expected to return a certain pipeline, that one's loop is nested in this one. Each part is tested,
 * and any other is read the general way.
 */
function flatteningLoop(writer: Writer, partOf: (item: string) => string): LoopCode {
  const input = writer.read();
  const part = writer.local('part');
  const parts: LoopCode = (emitRest) => input((item) => `const ${part} = ${partOf(item)}; ${emitRest(part)}`);
  const inner = innerOf(writer.plan);
  if (!inner.expected) {
    const { begin, each } = anyPart(writer, inner);
    return (emitRest) => nested(writer, parts, begin, () => each(emitRest));
  }

  const { plan, matches, bind } = inner.expected;
  const section = writer.section();
  const expected = section.read(plan);
  const begin = (value: string) => `${bind(value)} ${section.opening()}`;
  const each: LoopCode = (emitRest) => `${expected(emitRest)} ${section.closing()}`;
  if (!matches) return (emitRest) => nested(writer, parts, begin, () => each(emitRest));

  const any = anyPart(writer, inner);
  return branching(writer, (emitRest) => {
    const expectedLoop = each(emitRest);
    const anyLoop = any.each(emitRest);
    const branch = (value: string, ifExpected: string, otherwise: string) =>
      `if (${matches(value)}) { ${begin(value)} ${ifExpected} }
      else { ${any.begin(value)} ${otherwise} }`;
    // If the inner pipeline is read inside this branch, V8's escape analysis can remove its views and closures.
    if (!writer.resumes()) return parts((value) => branch(value, expectedLoop, anyLoop));
    const isExpected = writer.state('isExpected');
    return nested(
      writer,
      parts,
      (value) => branch(value, `${isExpected} = true;`, `${isExpected} = false;`),
      () => `if (${isExpected}) { ${expectedLoop} } else { ${anyLoop} }`,
    );
  });
}

/**
 * Gives the items of each iterable that `transform` returns. A string or a non-iterable stays one item.
 *
 * @example
 * pipe(['a b', 'c'], flatMap((text) => text.split(' ')), toArray()); // => ['a', 'b', 'c']
 * @memory nothing
 */
export const flatMap: <T, U>(transform: ItemCallback<T, U>) => Stage<T, Flat<U>> = stage({
  name: 'flatMap',
  flattens: 'results',
  opensLate: true,
  params: [CALLBACK],
  size,
  cursor: flattened,
  parts: ({ input, scope }, transform) => ({ next: mapCursor(open(input, scope), transform) }),
  emitLoop: (writer, transform) => flatteningLoop(writer, (item) => transform(item, writer.index)),
});

/**
 * Opens one level of iterables. A string or a non-iterable stays one item.
 *
 * @param depth Only 1 is allowed. For more levels, call `flat` again or use `expand`.
 * @example
 * pipe([[1, 2], new Set([3]), 'ab'], flat(), toArray()); // => [1, 2, 3, 'ab']
 * @memory nothing
 */
export const flat: (depth?: 1) => <T>(source: Iterable<T>) => Iterable<Flat<T>> = stage({
  name: 'flat',
  flattens: 'items',
  opensLate: true,
  params: [DEPTH],
  size,
  cursor: flattened,
  parts: ({ input, scope }) => ({ next: open(input, scope) }),
  emitLoop: (writer) => flatteningLoop(writer, (item) => item),
});
