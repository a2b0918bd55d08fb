import * as S from 'seqfuse';
import { flow, pipe, seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { numbers, typeOf, words } from './expect.js';

declare function both(matching: number[], rest: number[]): void;
declare function parse<T>(text: string): T;
declare function fail(): never;
const isBig = (n: number) => n > 1;

// prettier-ignore
{
  // Results are plain types, so a tuple can be spread.
  both(...pipe(numbers, S.partition(isBig)));
  both(...flow(S.map((n: number) => n), S.partition(isBig))(numbers));
  both(...seq(numbers).pipe(S.partition(isBig)));
  both(...(await A.pipe(numbers, A.partition(isBig))));
  both(...A.asyncSeq(numbers).pipe((): [number[], number[]] => [[], []]));
  typeOf(Promise.all(pipe(numbers, S.map(async (n) => `${n}`), S.toArray()))).is<Promise<string[]>>();
  typeOf(pipe(numbers, (): unknown => 1)).is<unknown>();
  typeOf(() => pipe(numbers, fail)).is<() => never>();
  typeOf(seq(numbers).toJSON()).is<number[]>();

  // What the caller expects has no say in the result.
  // @ts-expect-error: these are numbers
  pipe(numbers) satisfies string[];
  // @ts-expect-error: these are numbers
  pipe(numbers, S.toArray()) satisfies string[];
  // @ts-expect-error: these are numbers
  flow(S.map((n: number) => n), S.toArray()) satisfies (source: number[]) => string[];
  // @ts-expect-error: these are numbers
  seq(numbers).pipe(S.toArray()) satisfies string[];
  // @ts-expect-error: these are numbers
  void (A.asyncSeq(numbers).pipe(A.toArray()) satisfies Promise<string[]>);

  // A later step tells the type of what comes before it.
  typeOf(pipe('1', (text) => parse(text), isBig)).is<boolean>();
  typeOf(pipe(words, S.map((word) => parse(word)), S.sum())).is<number>();
  typeOf(pipe([1, 'a'], (pair: [number, string]) => pair[1])).is<string>();

  // A literal source is widened, as any argument is.
  typeOf(pipe(1, (n) => [n])).is<number[]>();

  // A step may return a function, even another step.
  typeOf(pipe(words, S.toArray(), (list) => (index: number) => list[index])).is<(index: number) => string>();
  typeOf(pipe(numbers, pipe(words, (list) => S.take(list.length)), S.toArray())).is<number[]>();
  typeOf(pipe(numbers, (weights) => (others: Iterable<number>) => seq(others).zip(weights).count())(numbers)).is<number>();
}
