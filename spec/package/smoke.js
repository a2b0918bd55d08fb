// Runs as it is in every runtime, browsers included, so it imports nothing.

export function same(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
}

/** Enough items, and enough rounds, for every pipeline to be compiled where that is allowed. */
function checkHotPipelines({ seq, pipe, filter, map, sum }) {
  const numbers = Array.from({ length: 60_000 }, (_, i) => (i * 7919) % 50_021);
  const ascending = [...numbers].sort((a, b) => a - b);
  // prettier-ignore
  for (const factor of [1, 2, 3]) {
    const scaled = numbers.filter((n, i) => (n + i) % 3 === 0).map((n) => n * factor);
    same(seq(numbers).filter((n, i) => (n + i) % 3 === 0).map((n) => n * factor).toArray(), scaled);
    same(pipe(numbers, filter((n, i) => (n + i) % 3 === 0), map((n) => n * factor), sum()), scaled.reduce((a, b) => a + b));
    same(seq(numbers).distinct().toArray(), [...new Set(numbers)]);
    same(seq(numbers).sorted().duplicatesOnly().toArray(), ascending.filter((n, i) => n === ascending[i - 1]));
    same(seq(numbers).zip(ascending).reversed().strided(1000).map(([a, b]) => a - b).toArray(), numbers.map((n, i) => n - ascending[i]).reverse().filter((_, i) => i % 1000 === 0));
    same(seq(numbers).pairwise().count(([a, b]) => a < b), numbers.filter((n, i) => n < numbers[i + 1]).length);
    same(seq(numbers).chunks(7).flat().takeLast(3).toArray(), numbers.slice(-3));
    same(seq(numbers).max(), ascending.at(-1));
  }
}

function checkRules({ seq, Seq, eraseIf }) {
  same(seq([10, 20, 20, 20, 30, 30, 20, 20, 10]).uniqued().toArray(), [10, 20, 30, 20, 10]);
  same([...Seq.generate(1e12, (i) => i).reversed().take(2)], [1e12 - 1, 1e12 - 2]); // prettier-ignore
  same([...seq(['ox', 'bee', 'ant']).countBy((word) => word.length).values()], [1, 2]); // prettier-ignore
  same(eraseIf(new Set([1, 2, 3]), (n) => n > 1), 2); // prettier-ignore

  const log = [];
  const oneShot = seq({ [Symbol.iterator]: () => iterator });
  const iterator = { next: () => ({ value: log.push('read') }), return: () => ({ value: log.push('closed') }) };
  same([oneShot.first(), log], [1, ['read', 'closed']]);
  same([() => oneShot.first(), () => Seq.repeat(1).toArray()].map(errorOf), ['TypeError', 'RangeError']);
}

async function checkAsync({ asyncSeq }) {
  let next = 0;
  let cancels = 0;
  const stream = new ReadableStream({ pull: (queue) => queue.enqueue(next++), cancel: () => void cancels++ });
  const squares = asyncSeq(stream).map(async (n) => n * n, { concurrency: 2 });
  same([await squares.take(4).toArray(), cancels], [[0, 1, 4, 9], 1]);

  const controller = new AbortController();
  const silent = asyncSeq(new ReadableStream()).withSignal(controller.signal).toArray();
  controller.abort('enough');
  same(await silent.catch((reason) => reason), 'enough');
}

/** Ours have the helpers, and the methods that `using` calls, wherever the runtime's own iterators do. */
async function checkIterators({ seq }, { asyncSeq }) {
  let closings = 0;
  const ones = { next: () => ({ value: 1 }), return: () => ({ value: closings++ }) };
  const endless = () => seq({ [Symbol.iterator]: () => ({ ...ones }) }).map((n) => n + 1);
  const builtIn = [].values();
  const builtInAsync = (async function* () {})();

  if (builtIn.take) same([endless()[Symbol.iterator]().take(2).toArray(), closings], [[2, 2], 1]); // prettier-ignore
  for (const [model, key, open] of [
    [builtIn, Symbol.dispose, () => endless()[Symbol.iterator]()],
    [builtInAsync, Symbol.asyncDispose, () => asyncSeq(endless())[Symbol.asyncIterator]()],
  ]) {
    if (!model[key]) continue;
    const iterator = open();
    closings = 0;
    await iterator.next();
    await iterator[key]();
    same([closings, (await iterator.next()).done], [1, true]);
  }
}

/** Throws at the first wrong result. Otherwise it tells which tier the library has settled on. */
export async function smoke(library, asyncLibrary) {
  checkHotPipelines(library);
  checkRules(library);
  await checkAsync(asyncLibrary);
  await checkIterators(library, asyncLibrary);
  return library.seq([1]).explain().includes('compiled') ? 'compiled' : 'plain';
}

/** `foreign` evaluates an expression in another realm. */
export function checkOtherRealm({ seq, assign }, foreign) {
  for (const items of [foreign('[1, 2, 3]'), foreign('new Uint8Array([1, 2, 3])')]) {
    const mapped = [];
    same([seq(items).map((n) => mapped.push(n) && n).last(), mapped], [3, [3]]); // prettier-ignore
  }
  same(seq(foreign('[[1, 2], [1, 2], [0, 5]]')).distinctBy((pair) => pair).sorted().flat().toArray(), [0, 5, 1, 2]); // prettier-ignore
  same(seq(foreign('[new Date(5), new Date(2)]')).min().getTime(), 2);
  same([...assign(foreign('new Map([[1, 2]])'), [[3, 4]])], [[3, 4]]);
}
