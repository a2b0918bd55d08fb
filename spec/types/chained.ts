import { assign, changeIf, eraseIf, filter, map, seq, Seq, sum, toArray } from 'seqfuse';
import { isText, mixed, numbers, orders, stock, typeOf, words, type Order } from './expect.js';

typeOf(seq('text')).is<Seq<string>>();
typeOf(seq(stock)).is<Seq<[string, number]>>();
typeOf(seq(new Float64Array(1))).is<Seq<number>>();
typeOf(Seq.generate(3, (i) => `${i}`)).is<Seq<string>>();
typeOf(Seq.iterate(1, (n) => n * 2)).is<Seq<number>>();
typeOf(Seq.entries({ a: 1, b: 'x' })).is<Seq<[string, string | number]>>();

typeOf(seq(mixed).filter(isText)).is<Seq<string>>();
typeOf(seq(mixed).takeWhile(isText)).is<Seq<string>>();
typeOf(seq(mixed).find(isText)).is<string | undefined>();
typeOf(seq(mixed).partition(isText)).is<[string[], (number | undefined)[]]>();

typeOf(seq(orders).map((order, index) => order.id + index)).is<Seq<number>>();
typeOf(seq(words).flatMap((word) => word)).is<Seq<string>>();
typeOf(seq(numbers).flatMap((n) => (n ? new Set([n]) : false))).is<Seq<number | false>>();
typeOf(seq([[1], [2]]).flat()).is<Seq<number>>();
typeOf(seq(words).scan((total, word) => total + word.length, 0)).is<Seq<number>>();
typeOf(seq(numbers).zip(words, orders)).is<Seq<[number, string, Order]>>();
typeOf(seq(numbers).zipLongest(words)).is<Seq<[number | undefined, string | undefined]>>();
typeOf(seq(numbers).concat(words)).is<Seq<number | string>>();
typeOf(seq(numbers).pairwise()).is<Seq<[number, number]>>();
typeOf(seq(stock).keys()).is<Seq<string>>();
typeOf(seq(words).indexed().values()).is<Seq<string>>();
typeOf(seq(numbers).leftJoin(orders, (n) => n, (order) => order.id)).is<Seq<[number, Order | undefined]>>(); // prettier-ignore

typeOf(seq(stock).toMap()).is<Map<string, number>>();
typeOf(seq(orders).toMap((order) => order.id)).is<Map<number, Order>>();
typeOf(seq(words).map((word) => [word, word.length] as const).toMap()).is<Map<string, number>>(); // prettier-ignore
typeOf(seq(orders).toObject((order) => order.customer)).is<Record<string, Order>>();
typeOf(
  seq(words).toObject(
    (word) => word,
    (word) => word.length,
  ),
).is<Record<string, number>>();
typeOf(
  seq(numbers)
    .splitWhen((a, b) => b - a > 1)
    .toArray(),
).is<number[][]>();
typeOf(seq(stock).toObject()).is<Record<string, number>>();
typeOf(seq(orders).groupBy((order) => order.customer)).is<Map<string, Order[]>>();
typeOf(seq(numbers).into(new Set<number | string>())).is<Set<number | string>>();
typeOf(seq(words).reduce((total, word) => total + word.length, 0)).is<number>();
typeOf(seq(numbers).first()).is<number | undefined>();
typeOf(seq(numbers).first(null)).is<number | null>();
typeOf(seq(numbers).minMax()).is<[min: number, max: number] | undefined>();
typeOf(seq(orders).lowerBound(5, (order, id) => order.id - id)).is<number>();

typeOf(seq(orders).pipe(filter((order) => order.id > 1), map((order) => order.customer))).is<Seq<string>>(); // prettier-ignore
typeOf(seq(numbers).pipe(toArray())).is<number[]>();
typeOf(seq(numbers).pipe(sum(), String)).is<string>();
typeOf(seq(numbers).pipe(function* (items) { for (const n of items) yield n.toFixed(); })).is<Seq<string>>(); // prettier-ignore
typeOf(seq(numbers).cached()[Symbol.dispose]).is<() => void>();

typeOf(eraseIf(stock, ([name, left]) => name.length > left)).is<number>();
typeOf(changeIf(stock, ([, left]) => left > 0, ([name, left]) => [name.trim(), left - 1])).is<number>(); // prettier-ignore
typeOf(assign(numbers, seq(numbers).sorted())).is<number[]>();

// A Seq of a narrower type stands in for one of a wider type.
export const widened: Seq<number | string> = seq(numbers);
