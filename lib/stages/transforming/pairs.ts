import { integer, pair, type Callback } from '../../engine/checks.js';
import { MAP } from '../../engine/define/containers.js';
import { stage } from '../../engine/define/define.js';
import { CALLBACK } from '../../engine/define/params.js';
import { mapping } from '../../engine/define/patterns.js';
import { asPair } from '../../engine/loops/expressions.js';
import { eachOfIterator } from '../../engine/loops/iterators.js';
import type { ItemStage } from '../../engine/model/implementation.js';
import type { CallbackParameter, Parameter } from '../../engine/model/parameter.js';
import type { Shape } from '../../engine/model/shape.js';
import type { Pair } from '../../types.js';

export const START: Parameter<number, number | undefined> = {
  check: (name, start: number = 0) => integer(name, start),
};

/**
 * Pairs each item with its index, counted from `start`.
 *
 * @example
 * pipe(['a', 'b'], indexed(1), toArray()); // => [[1, 'a'], [2, 'b']]
 * @memory nothing
 */
export const indexed: (start?: number) => <T>(source: Iterable<T>) => Iterable<[index: number, value: T]> = stage({
  name: 'indexed',
  params: [START],
  ...mapping<[number]>({
    transform: (start) => (item, index) => [start + index, item],
    emitValue: ({ item, index }, start) => `[${start} + ${index()}, ${item}]`,
  }),
});

function half(name: 'keys' | 'values', place: 0 | 1) {
  const ofPairs = mapping({
    transform: () => (item) => pair(item, name)[place],
    emitValue: (writer) => `${asPair(writer, writer.item)}[${place}]`,
  });
  // A Map has an iterator for each half, which makes no pairs.
  const ofMap: ItemStage<[]> = {
    relay: ofPairs.relay,
    emitLoop: (writer) => eachOfIterator(writer, `Map.prototype.${name}.call(${String(writer.plan.input!.args[0])})`),
  };
  return stage({ name, ...ofPairs, forInput: (input: Shape) => (input === MAP ? ofMap : undefined) });
}

/**
 * The first half of each pair.
 *
 * @throws TypeError if an item is not an array.
 * @example
 * pipe(new Map([['a', 1], ['b', 2]]), keys(), toArray()); // => ['a', 'b']
 * @memory nothing
 */
export const keys: (
  mustBeCalled?: never,
) => <K, P extends Pair = never>(source: Iterable<readonly [K, unknown] | P>) => Iterable<K | P[0]> = half('keys', 0);

/**
 * The second half of each pair.
 *
 * @throws TypeError if an item is not an array.
 * @example
 * pipe(new Map([['a', 1], ['b', 2]]), values(), toArray()); // => [1, 2]
 * @memory nothing
 */
export const values: (
  mustBeCalled?: never,
) => <V, P extends Pair = never>(source: Iterable<readonly [unknown, V] | P>) => Iterable<V | P[1]> = half('values', 1);

export const PAIR_CALLBACK: CallbackParameter = { ...CALLBACK, callback: { calledWith: 'pair', gives: 'value' } };

/**
 * For each pair, a new one with the same key and `transform(value, key)`. As with `map`, on an indexed view it runs
 * only for the items asked for.
 *
 * @throws TypeError if an item is not an array.
 * @example
 * pipe(entries({ a: 1, b: 2 }), mapValues((n) => n * 2), toObject()); // => { a: 2, b: 4 }
 * @memory nothing
 */
export const mapValues: <K, V, U, P extends Pair = never>(
  transform: (value: V | P[1], key: K | P[0]) => U,
) => <Key extends K = K>(
  source: Iterable<readonly [K, V] | P> & Iterable<readonly [Key, unknown] | P>,
) => Iterable<[Key | P[0], U]> = stage({
  name: 'mapValues',
  params: [PAIR_CALLBACK],
  ...mapping<[Callback]>({
    transform: (transform) => (item) => {
      const { 0: key, 1: value } = pair(item, 'mapValues');
      return [key, transform(value, key)];
    },
    emitValue(writer, transform) {
      const { item } = writer;
      return `[${asPair(writer, item)}[0], ${transform(`${item}[1]`, `${item}[0]`)}]`;
    },
  }),
});
