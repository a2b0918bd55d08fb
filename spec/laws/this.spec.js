// No callback gets an object of the engine as its `this`.
import * as S from 'seqfuse';
import * as A from 'seqfuse/async';
import * as N from 'seqfuse/node';
import { asyncChained, chained, prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';
import { scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const INPUT = [3, 1, 4, 1, 5, 2];
const itself = (item) => item;

/** Every `this` that the functions have got which `run` passed through its argument. */
async function seenIn(run) {
  const seen = new Set();
  const watched = (fn) =>
    function (...args) {
      seen.add(this);
      return fn(...args);
    };
  await run(watched);
  return [...seen];
}

// prettier-ignore
const READINGS = [
  (view) => view.toArray(),
  (view) => [...view],
  (view) => view.first(),
  (view) => view.last(),
  (view) => view.reversed().toArray(),
  (view) => view.zip(view).toArray(),
  (view) => view.concat(view).at(-1),
  (view) => S.seq(new Set(INPUT)).zip(view).toArray(),
  (view) => S.seq([0]).flatMap(() => view).toArray(),
  (view) => A.asyncSeq(view).toArray(),
];

const TAKE_CALLBACKS = Object.keys(OPERATIONS).filter((name) =>
  OPERATIONS[name].parameters.some(({ example }) => typeof example === 'function'),
);

test.each(TAKE_CALLBACKS)('%s', async (name) => {
  const seen = await seenIn(async (watched) => {
    const steps = prepare(exampleSteps(name), itself, watched);
    const whole = name in STAGES ? [...steps, ['toArray']] : steps;
    for (const source of [INPUT, new Set(INPUT)]) {
      const result = chained(source, steps);
      if (name in STAGES) for (const read of READINGS) await read(result);
      await asyncChained(source, whole);
    }
    const flowOf = (library) => library.flow(...whole.map(([step, ...args]) => library[step](...args)));
    S.seq(INPUT).grouped(Boolean, flowOf(S)).toArray();
    await A.asyncSeq(INPUT).summary({ result: flowOf(A) });
  });
  expect(seen.filter((value) => value !== undefined)).toEqual([]);
});

test.each([
  ['generate', (watched) => S.Seq.generate(3, watched(itself))],
  ['iterate', (watched) => S.Seq.iterate(0, watched(itself)).take(3)],
  ['defer', (watched) => S.Seq.defer(watched(() => INPUT))],
  ['catchError', (watched) => S.seq(['{']).map(JSON.parse).catchError(watched(() => INPUT))], // prettier-ignore
  ['the orders of a tuple', (watched) => S.seq(INPUT).sortedBy((n) => [n], [watched((a, b) => a - b)])], // prettier-ignore
  ['sortedOnDisk', (watched) => S.seq(INPUT).pipe(N.sortedOnDisk({ by: watched(itself), order: watched((a, b) => a - b) }))], // prettier-ignore
  ['jsonLines', (watched) => N.jsonLines(save('{\n1'), { parse: watched(JSON.parse), onInvalid: watched(itself) })],
])('%s, however it is read', async (_, make) => {
  for (const read of READINGS) expect(await seenIn((watched) => read(make(watched)))).toEqual([undefined]);
});

// prettier-ignore
test.each([
  ...['map', 'filter', 'tap', 'flatMap', 'forEach'].flatMap((name) =>
    [{ concurrency: 2 }, { abortable: true }].map((options) => [
      `${name} with ${Object.keys(options)}`,
      (watched) => A.asyncSeq(INPUT)[name](watched(itself), options),
    ]),
  ),
  ['async generate', (watched) => A.AsyncSeq.generate(3, watched(itself)).zip(INPUT)],
  ['async iterate', (watched) => A.AsyncSeq.iterate(0, watched(itself)).take(3)],
  ['async defer', (watched) => A.AsyncSeq.defer(watched(() => INPUT))],
  ['async catchError', (watched) => A.asyncSeq(['{']).map(JSON.parse).catchError(watched(() => INPUT))],
  ['asyncSortedOnDisk', (watched) => A.asyncSeq(INPUT).pipe(N.asyncSortedOnDisk({ by: watched(itself) }))],
  ['asyncJsonLines', (watched) => N.asyncJsonLines(['{\n1'], { parse: watched(JSON.parse), onInvalid: watched(itself) })],
  ['pipe', (watched) => S.pipe(1, watched(itself), watched(itself))],
  ['a pipe of one step', (watched) => S.pipe(1, watched(itself))],
  ['flow', (watched) => S.flow(watched(itself))(1)],
  ['Seq#pipe', (watched) => S.seq(INPUT).pipe(watched(itself))],
  ['AsyncSeq#pipe', (watched) => A.asyncSeq(INPUT).pipe(watched(itself))],
  ['the parts of summary', (watched) => S.seq(INPUT).summary({ all: watched(itself) })],
  ['the parts of an async summary', (watched) => A.asyncSeq(INPUT).summary({ all: watched(itself) })],
  ['a function after an aggregate', (watched) => S.seq(INPUT).grouped(Boolean, S.flow(S.sum(), watched(itself)))],
  ['the same, async', (watched) => A.asyncSeq(INPUT).grouped(Boolean, A.flow(A.sum(), watched(itself)))],
  ['a map that an aggregate puts off', (watched) => S.seq(INPUT).grouped(Boolean, S.flow(S.map(watched(itself)), S.last()))],
  ['changeIf', (watched) => S.changeIf([...INPUT], watched(itself), watched(itself))],
  ['changeIf on a Map', (watched) => S.changeIf(new Map([[1, 2]]), watched(itself), watched(itself))],
  ['eraseIf on an array', (watched) => S.eraseIf([...INPUT], watched(itself))],
  ['eraseIf on a Set', (watched) => S.eraseIf(new Set(INPUT), watched(itself))],
])('%s', async (_, make) => {
  const seen = await seenIn((watched) => {
    const result = make(watched);
    return result?.toArray?.() ?? result;
  });
  expect(seen).toEqual([undefined]);
});
