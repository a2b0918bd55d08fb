// A user's module that leaves its types to inference. Each comment gives the declaration that must be emitted.
import * as S from 'seqfuse';
import { flow, pipe, seq } from 'seqfuse';
import * as A from 'seqfuse/async';

declare const ids: number[];
declare function load(id: number): Promise<string>;

// emits: function loadAll(): Promise<string[]>
export function loadAll() {
  return Promise.all(pipe(ids, S.map(load), S.toArray()));
}

// emits: const list: number[]
export const list = pipe(ids, S.toArray());

// emits: const lazy: Iterable<string>
export const lazy = pipe(ids, S.map(String));

// emits: const halves: [number[], number[]]
export const halves = seq(ids).pipe(S.partition((id) => id > 1));

// emits: const chained: S.Seq<string>
export const chained = seq(ids).pipe(S.map(String));

// emits: const joined: (source: Iterable<number>) => Promise<string>[]
export const joined = flow(S.map(load), S.toArray());

// emits: const promised: Promise<string[]>
export const promised = A.pipe(ids, A.map(load), A.toArray());

// emits: const promisedByMethod: Promise<Set<number>>
export const promisedByMethod = A.asyncSeq(ids).pipe(A.toSet());

// emits: const asyncChained: A.AsyncSeq<string>
export const asyncChained = A.asyncSeq(ids).pipe(A.map(load));

// emits: function copy<T>(items: Iterable<T>): T[]
export function copy<T>(items: Iterable<T>) {
  return pipe(items, S.toArray());
}

// emits: function firstOr<T>(items: T[], fallback: T): T
export function firstOr<T>(items: T[], fallback: T) {
  return pipe(items, S.first(fallback));
}
