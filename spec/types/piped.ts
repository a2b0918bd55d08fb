import * as S from 'seqfuse';
import { flow, pipe } from 'seqfuse';
import { isText, mixed, numbers, orders, stock, typeOf, words, type Order } from './expect.js';

// prettier-ignore
{
  typeOf(pipe(numbers)).is<number[]>();
  typeOf(pipe(S.range(3), S.map((n, i) => `${n + i}`))).is<Iterable<string>>();
  typeOf(pipe(mixed, S.filter(isText), S.toArray())).is<string[]>();
  typeOf(pipe(mixed, S.filter((item): item is number => item === 1), S.sum())).is<number>();
  typeOf(pipe(mixed, S.find(isText))).is<string | undefined>();
  typeOf(pipe(mixed, S.partition(isText))).is<[string[], (number | undefined)[]]>();
  typeOf(pipe(orders, S.filter(Boolean), S.tap((order) => order.id), S.toArray())).is<Order[]>();
  typeOf(pipe(orders, S.sorted((a, b) => a.id - b.id), S.uniqued(), S.first())).is<Order | undefined>();
  typeOf(pipe(orders, S.sortedBy((order) => order.id), S.distinctBy((order) => order.customer), S.toSet())).is<Set<Order>>();
  typeOf(pipe(orders, S.chunksBy((order) => order.id), S.flat(), S.minBy((order) => order.id))).is<Order | undefined>();
  typeOf(pipe(orders, S.groupBy((order) => order.customer))).is<Map<string, Order[]>>();
  typeOf(pipe(orders, S.toMap((order) => order.id))).is<Map<number, Order>>();
  typeOf(pipe(orders, S.toMap((order) => order.id, (order) => order.customer))).is<Map<number, string>>();
  typeOf(pipe(orders, S.innerJoin(words, (order) => order.customer, (word) => word.trim()))).is<Iterable<[Order, string]>>();
  typeOf(pipe(words, S.map((word) => [word, word.length] as const), S.toMap())).is<Map<string, number>>();
  typeOf(pipe(words, S.flatMap((word) => [word.length]), S.max())).is<number | undefined>();
  typeOf(pipe(words, S.scan((total, word) => total + word.length, 0), S.toArray())).is<number[]>();
  typeOf(pipe(words, S.reduce((total, word) => total + word.length, 0))).is<number>();
  typeOf(pipe(words, S.fold(() => new Set<number>(), (seen, word) => seen.add(word.length)))).is<Set<number>>();
  typeOf(pipe(words, S.reduce((text, word) => text + word))).is<string>();
  typeOf(pipe(words, S.includes('a'))).is<boolean>();
  typeOf(pipe(words, S.search(['a']))).is<number>();
  typeOf(pipe(words, S.replacedIf((word) => word.length > 1, null), S.last(0))).is<string | number | null>();
  typeOf(pipe(numbers, S.zip(words), S.toArray())).is<[number, string][]>();
  typeOf(pipe(numbers, S.merged([1], (a, b) => a - b), S.toArray())).is<number[]>();
  typeOf(pipe(numbers, S.setDifference([1]), S.toArray())).is<number[]>();
  typeOf(pipe(numbers, S.equals(words, (n, word) => n === word.length))).is<boolean>();
  typeOf(pipe(numbers, S.into(new Set<number>()))).is<Set<number>>();
  typeOf(pipe(stock, S.filter(([, left]) => left > 0), S.toMap())).is<Map<string, number>>();
  typeOf(pipe(stock, S.values(), S.minMax())).is<[min: number, max: number] | undefined>();

  typeOf(
    pipe(
      numbers,
      S.map((n) => n + 1), S.map((n) => `${n}`), S.filter((s) => s.length), S.map((s) => s.length), S.take(9),
      S.map((n) => [n]), S.flat(), S.sorted(), S.map((n) => ({ n })), S.filter(({ n }) => n),
      S.map(({ n }) => n), S.indexed(), S.values(), S.reversed(), S.map((n) => n > 1),
      S.uniqued(), S.map((b) => (b ? 1 : 0)), S.windows(2), S.map((pair) => pair.length), S.toSet(),
    ),
  ).is<Set<number>>();

  typeOf(flow(S.map((n: number) => `${n}`), S.filter((text) => text.length), S.toArray())).is<(source: Iterable<number>) => string[]>();
  typeOf(pipe(words, flow(S.map((word: string) => word.length), S.take(2)), S.toArray())).is<number[]>();

  const firstTwo = S.take(2);
  typeOf(pipe(words, firstTwo, S.toArray())).is<string[]>();
  typeOf(pipe(numbers, firstTwo, S.toArray())).is<number[]>();
}
