import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { numbers, orders, stock, typeOf, words } from './expect.js';

// prettier-ignore
{
  // @ts-expect-error: the checker of types can fail
  typeOf(JSON.parse('1')).is<number>();
  // @ts-expect-error: a promise is no iterable
  seq(Promise.resolve([1]));
  // @ts-expect-error: an async view is no iterable
  seq(A.asyncSeq(numbers));
  // @ts-expect-error: sum needs numbers
  seq(words).sum();
  // @ts-expect-error: sum needs numbers
  pipe(words, S.sum());
  // @ts-expect-error: keys needs pairs
  seq(numbers).keys();
  // @ts-expect-error: values needs pairs
  pipe(numbers, S.values());
  // @ts-expect-error: toMap without a key needs pairs
  seq(numbers).toMap();
  // @ts-expect-error: toMap without a key needs pairs
  pipe(numbers, S.toMap());
  // @ts-expect-error: an order is no property key
  seq(orders).zip(numbers).toObject();
  // @ts-expect-error: a comparator gives a number
  seq(numbers).sorted((a, b) => a > b);
  // @ts-expect-error: the direction is 'asc' or 'desc'
  seq(numbers).sortedBy((n) => n, 'up');
  // @ts-expect-error: the callback takes another type
  pipe(numbers, S.filter((word: string) => word.length));
  // @ts-expect-error: a number has no length
  pipe(words, S.map((word) => word.length), S.map((n) => n.length));
  // @ts-expect-error: a stage cannot follow a terminal that gives a number
  pipe(numbers, S.sum(), S.take(1));
  // @ts-expect-error: a number is never among words
  pipe(words, S.includes(1));
  // @ts-expect-error: the target holds another type
  seq(words).into(numbers);
  // @ts-expect-error: a readonly array cannot be edited
  S.eraseIf(words, Boolean);
  // @ts-expect-error: a Map takes pairs
  S.assign(stock, numbers);
  // @ts-expect-error: sum needs numbers
  void A.asyncSeq(words).sum();
  // @ts-expect-error: a sync stage cannot read an async view
  pipe(A.asyncSeq(numbers), S.take(1));
  // @ts-expect-error: there is no such option
  S.configure({ fast: true });
}
