import * as S from 'seqfuse';
import { flow, pipe, seq } from 'seqfuse';
import * as A from 'seqfuse/async';
import { numbers, typeOf } from './expect.js';

// prettier-ignore
{
  // @ts-expect-error: toArray is not called
  pipe(numbers, S.map((n) => n + 1), S.toArray);
  // @ts-expect-error: toArray is not called
  flow(S.map((n: number) => n + 1), S.toArray);
  // @ts-expect-error: sum is not called
  seq(numbers).pipe(S.sum);
  // @ts-expect-error: reversed is not called
  pipe(numbers, S.reversed, S.toArray());
}

/** The names of the functions that would pass for a step which makes another step. */
type PassingForSteps<Entry> = {
  [Name in keyof Entry]: Entry[Name] extends (input: Iterable<number>) => (source: never) => unknown ? Name : never;
}[keyof Entry];

/** These may be given a sequence, or nothing by an overload, so only the check at run time can tell. */
type TakingSequences =
  | ('concat' | 'zip' | 'zipLongest' | 'interleave' | 'product' | 'interspersed' | 'toMap' | 'toObject')
  | ('merged' | 'setUnion' | 'setIntersection' | 'setDifference' | 'setSymmetricDifference')
  | ('difference' | 'intersection' | 'union' | 'summary')
  | ('first' | 'last' | 'includes' | 'equals' | 'mismatch' | 'compareTo')
  | ('search' | 'searchLast' | 'lowerBound' | 'upperBound');

declare const passing: PassingForSteps<typeof S>;
typeOf(passing).is<TakingSequences>();

declare const passingAsync: PassingForSteps<typeof A>;
typeOf(passingAsync).is<TakingSequences>();
