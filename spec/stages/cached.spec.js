import { seq } from 'seqfuse';
import { naturals, probe } from '../support/probes.js';

test('reads its source once, on demand, for all traversals', () => {
  const source = probe(naturals());
  const view = seq(source).cached();
  expect([view.take(2).sum(), view.take(4).zip(view).count(), view.first()]).toEqual([1, 4, 0]);
  expect(source.counts).toEqual({ opened: 1, reads: 4, closed: 0 });
});

test('disposal closes the source once and keeps what was read', () => {
  const source = probe(naturals());
  const view = seq(source).cached();
  view.at(1);
  view[Symbol.dispose]();
  view[Symbol.dispose]();
  expect([source.counts.closed, view.take(2).toArray()]).toEqual([1, [0, 1]]);
  expect(() => view.at(2)).toThrow(/^cached: .*disposed/);
});

test('disposal after the end changes nothing', () => {
  const source = probe([1, 2]);
  const view = seq(source).cached();
  view.count();
  view[Symbol.dispose]();
  expect([view.toArray(), source.counts.closed]).toEqual([[1, 2], 0]);
});

test('a failure of the source comes again, and never passes for the end', () => {
  const view = seq([1, 'x']).map(BigInt).cached();
  for (let round = 0; round < 2; round++) expect(() => view.toArray()).toThrow(/convert x/);
  expect(view.first()).toBe(1n);
});
