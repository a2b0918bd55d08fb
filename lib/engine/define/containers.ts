// The sources behind `seq(anything)`.
import { isMap, isPlainArray, isSet } from '../built-ins.js';
import { iterable, itself, refuseSecondRead } from '../checks.js';
import { arrayCursor, itemOrEnd, lengthOf } from '../cursors/arrays.js';
import { iteratorCursor } from '../cursors/iterators.js';
import { eachOfIterator } from '../loops/iterators.js';
import type { Writer } from '../model/code.js';
import { END, Positions } from '../model/cursor.js';
import type { SourceImplementation } from '../model/implementation.js';
import { Shape } from '../model/shape.js';
import { ownViewOf, View } from '../model/view.js';
import { FOREIGN, foreignViewOf, type ForeignView } from './foreign.js';
import { operationOf } from './operation.js';

function shapeOfSource<Arg>(name: string, implementation: SourceImplementation<[Arg]>): Shape {
  const params = [{ check: (_: string, value: Arg) => value }] as const;
  return new Shape(operationOf('source', { name, params, ...implementation }).variantFor(undefined));
}

export function storedLength({ length }: { readonly length: number }): number {
  return length;
}

export function storedSize(items: Sized): number {
  return items.size ?? items.length ?? NaN;
}

export function arrayPositions(items: ArrayLike<unknown>): Positions {
  return new Positions(lengthOf(items), (position) => itemOrEnd(items, position));
}

interface ArrayKind {
  /** The code that reads one item. */
  readonly emitElement: (writer: Writer, items: string, at: string) => string;
}

function arrayReader({ emitElement }: ArrayKind): SourceImplementation<[ArrayLike<unknown> & Iterable<unknown>]> {
  return {
    size: storedLength,
    stored: itself,
    cursor: (_, items) => arrayCursor(items),
    positions: (_, items) => arrayPositions(items),
    // In a compiled iterator, `items` is a field such as `this.array0`. It is copied to a local variable, because V8
    // inlines the read only if the length check uses the same local.
    emitLoop(writer, items) {
      const position = writer.state('position', '0');
      const array = items.includes('.') ? writer.local('array') : items;
      return (emitRest) => `${array === items ? '' : `const ${array} = ${items};`}
        while (${position} < ${array}.length) { ${emitRest(emitElement(writer, array, `${position}++`))} }`;
    },
    emitPositions(writer, items) {
      const array = writer.local('array');
      return {
        length: writer.state('length', `${items}.length`),
        at: (position, emitRest) => `const ${array} = ${items};
          if (${position} < ${array}.length) { ${emitRest(emitElement(writer, array, position))} }`,
      };
    },
  };
}

export const ARRAY_READER = {
  ...arrayReader({ emitElement: (writer, items, at) => writer.element(items, at) }),
  readsArray: true,
};

/** A Set, Map or string tells its size. */
type Sized = Iterable<unknown> & { readonly size?: number; readonly length?: number };

export const ITERABLE_READER: SourceImplementation<[Sized]> = {
  size: storedSize,
  cursor: ({ scope }, items) => iteratorCursor(items[Symbol.iterator](), scope),
  emitLoop: (writer, items) => eachOfIterator(writer, `${items}[Symbol.iterator]()`),
};

// Each kind of source has its own shape, and so its own compiled loops.
export const ARRAY = shapeOfSource('array', ARRAY_READER);
export const ITERABLE = shapeOfSource('iterable', ITERABLE_READER);
const TYPED_ARRAY = shapeOfSource('array', arrayReader({ emitElement: (_, items, at) => `${items}[${at}]` }));
const SET = shapeOfSource('iterable', { ...ITERABLE_READER, stored: itself });
export const MAP = shapeOfSource('iterable', ITERABLE_READER);
const OTHER_MAP_OR_TEXT = shapeOfSource('iterable', ITERABLE_READER);
const FROM_OTHER_COPY = shapeOfSource<ForeignView>('iterable', FOREIGN);
const INDEXED_FROM_OTHER_COPY = shapeOfSource<ForeignView>('iterable', {
  ...FOREIGN,
  positions(_, foreign) {
    const { length, at } = foreign.positions();
    const translate = (item: unknown) => (item === foreign.end ? END : item);
    return new Positions(length, (position) => translate(at(position)));
  },
});

/**
 * Throws if a source hands out the same iterator twice, as a generator object does. A second traversal would otherwise
 * find no items, and report nothing.
 */
export class OneShotGuard implements Iterable<unknown> {
  #lastIterator: unknown = undefined;

  constructor(private readonly source: Iterable<unknown>) {}

  [Symbol.iterator](): Iterator<unknown> {
    const iterator = this.source[Symbol.iterator]();
    if (iterator === this.#lastIterator) refuseSecondRead('iterable');
    this.#lastIterator = iterator;
    return iterator;
  }
}

/** The view of anything that a user passes as a sequence. The case of arrays is kept short, so that V8 inlines it. */
export function viewOf(source: unknown, name: string): View {
  const isArray = Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values;
  return isArray ? new View(ARRAY, undefined, source) : (ownViewOf(source) ?? wrap(source, name));
}

function wrap(source: unknown, name: string): View {
  if (isPlainArray(source)) return new View(Array.isArray(source) ? ARRAY : TYPED_ARRAY, undefined, source);
  if (isSet(source)) return new View(SET, undefined, source);
  if (source instanceof Map && source[Symbol.iterator] === Map.prototype.entries)
    return new View(MAP, undefined, source);
  if (isMap(source) || typeof source === 'string') return new View(OTHER_MAP_OR_TEXT, undefined, source);
  const foreign = foreignViewOf(source);
  if (foreign) return new View(foreign.indexed ? INDEXED_FROM_OTHER_COPY : FROM_OTHER_COPY, undefined, foreign);
  return new View(ITERABLE, undefined, new OneShotGuard(iterable(name, source)));
}
