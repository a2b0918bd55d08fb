import { refuseNumber } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import type { SinkCode, Writer } from '../engine/model/code.js';
import type { Feed, Sink } from '../engine/model/feed.js';
import type { Parameter } from '../engine/model/parameter.js';
import { Numbers } from '../keys/sorting/numbers.js';
import { quantileOf } from '../keys/sorting/quantile.js';
import type { Terminal } from '../types.js';
import { asNumber, checkNumber } from './numbers.js';

type Shares = number | readonly number[];

function checkShare(name: string, q: unknown): number {
  return typeof q === 'number' && q >= 0 && q <= 1 ? q : refuseNumber(name, 'a number from 0 to 1', q);
}

export const SHARES: Parameter<Shares> = {
  check: (name, shares: Shares) =>
    Array.isArray(shares) ? Array.from(shares, (q) => checkShare(name, q)) : checkShare(name, shares),
};

export function quantilesOf(numbers: Numbers, shares: Shares): unknown {
  return typeof shares === 'number' ? quantileOf(numbers, shares) : shares.map((q) => quantileOf(numbers, q));
}

function quantileSink({ name }: Feed, q: Shares): Sink {
  const numbers = new Numbers();
  return { accept: (item) => numbers.add(checkNumber(item, name)), finish: () => quantilesOf(numbers, q) };
}

function quantileSinkCode(writer: Writer, q: string): SinkCode {
  const numbers = writer.state('numbers', `new ${writer.use(Numbers)}()`);
  return {
    accept: (item) => `${numbers}.add(${asNumber(writer, item)});`,
    result: `${writer.use(quantilesOf)}(${numbers}, ${q})`,
  };
}

/**
 * The number that a share `q` of the items lie below, from 0 to 1, by linear interpolation between neighbours (R's
 * type 7). It is `NaN` if any item is, and `undefined` if there are none. It selects, and does not sort. For an
 * array of shares it gives an array of results, from one pass.
 *
 * @throws TypeError if an item is not a number.
 * @example
 * pipe([40, 10, 30, 20, 50], quantile(0.9)); // => 46
 * pipe([40, 10, 30, 20, 50], quantile([0.5, 0.9])); // => [30, 46]
 * @memory all items
 */
export const quantile: {
  <const Shares extends readonly number[]>(
    shares: readonly [...Shares],
  ): Terminal<number, { -readonly [At in keyof Shares]: number | undefined }>;
  (q: number): Terminal<number, number | undefined>;
} = terminal({
  name: 'quantile',
  params: [SHARES],
  memory: 'all items',
  sink: quantileSink,
  emitSink: quantileSinkCode,
});

/**
 * The middle number, or the mean of the middle two: `quantile(0.5)`.
 *
 * @throws TypeError if an item is not a number.
 * @example
 * pipe([9, 1, 2, 4], median()); // => 3
 * @memory all items
 */
export const median: (mustBeCalled?: never) => Terminal<number, number | undefined> = terminal({
  name: 'median',
  memory: 'all items',
  sink: (feed) => quantileSink(feed, 0.5),
  emitSink: (writer) => quantileSinkCode(writer, '0.5'),
});
