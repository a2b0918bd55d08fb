import { seq, Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { asyncOf, counted, probe } from '../support/probes.js';

describe.each(['depth', 'breadth'])('by %s', (order) => {
  test('children are asked for only when the walk goes on', () => {
    const children = counted((n) => [n + 1]);
    expect([seq([0]).expand(children, order).take(3).toArray(), children.calls]).toEqual([[0, 1, 2], 2]);
  });

  test('any depth and any width will do', async () => {
    const below = (n) => (n < 200_000 ? [n + 1] : null);
    expect(seq([1]).expand(below, order).count()).toBe(200_000);
    expect(await asyncSeq([1]).expand(below, order).count()).toBe(200_000);
    expect(seq([0]).expand((n) => (n ? null : Seq.range(1, 200_000)), order).count()).toBe(200_000); // prettier-ignore
  });

  test('children may come later, from an async source', async () => {
    const children = async (n) => (n < 2 ? asyncOf([n + 1]) : undefined);
    expect(await asyncSeq([0]).expand(children, order).toArray()).toEqual([0, 1, 2]);
  });

  test.each([['text'], [7], [{}], [Promise.resolve([])]])('%p is refused as children', (children) => {
    expect(() => seq([1]).expand(() => children, order).toArray()).toThrow(/^expand: expected /); // prettier-ignore
  });
});

test('by breadth, all roots come before any child', () => {
  const children = (name) => (name.length < 2 ? [`${name}1`, `${name}2`] : []);
  expect(seq('ab').expand(children, 'breadth').join()).toBe('a,b,a1,a2,b1,b2');
  expect(seq('ab').expand(children).join()).toBe('a,a1,a2,b,b1,b2');
});

describe.each(['depth', 'breadth'])('a walk by %s whose children are a pipeline', (order) => {
  const below = (n) => (n < 20 ? [2 * n, 2 * n + 1] : []);

  test('gives what it gives for arrays, and closes each source that it leaves', () => {
    const sources = [];
    function children(n) {
      sources.push(probe(below(n)));
      return seq(sources.at(-1)).filter((child) => child % 7 > 0);
    }
    const inArrays = (n) => below(n).filter((child) => child % 7 > 0);
    expect(seq([1]).expand(children, order).toArray()).toEqual(seq([1]).expand(inArrays, order).toArray());
    expect(sources.filter(({ counts }) => counts.closed > 0)).toEqual([]);

    sources.length = 0;
    expect(seq([1]).expand(children, order).take(2).toArray()).toEqual([1, 2]);
    expect(sources.map(({ counts }) => counts.closed)).toEqual([1]);
  });

  test("does not use a subclass's iterator", () => {
    class Empty extends Seq {
      *[Symbol.iterator]() {}
    }
    expect(seq([19]).expand((n) => new Empty(below(n)), order).toArray()).toEqual([19, 38, 39]); // prettier-ignore
  });
});
