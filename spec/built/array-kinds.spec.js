import { resultOf } from '../support/processes.js';

// Runs in a process of its own, where V8 can be asked how it stores an array.
function usesThatConvert({ configure, pipe, seq, sum }, { asyncSeq }) {
  const kindOf = new Function('a', 'return %HasSmiElements(a) ? "integers" : %HasDoubleElements(a) ? "floats" : "any"');
  const always = () => true;
  const uses = {
    toArray: (array) => seq(array).toArray(),
    spread: (array) => [...seq(array).drop(1)],
    filter: (array) => seq(array).filter(always).count(),
    reversed: (array) => seq(array).reversed().toArray(),
    at: (array) => seq(array).at(-1),
    zip: (array) => seq(array).zip(array).toArray(),
    concat: (array) => seq([]).concat(array).toSet(),
    flat: (array) => seq([array]).flat().toArray(),
    expand: (array) => seq([null]).expand((node) => (node ? null : array)).count(), // prettier-ignore
    setUnion: (array) => seq(array).setUnion(array).count(),
    setIntersection: (array) => seq([]).setIntersection(array).count(),
    sorted: (array) => seq(array).sorted().toArray(),
    equals: (array) => seq(array).equals(array),
    search: (array) => seq(array).search(array),
    pipe: (array) => typeof array.at(0) === 'number' && pipe(array, sum()),
    asyncSeq: (array) => asyncSeq(array).first(),
    control(array) {
      for (let index = 0; index < array.length; index++) if (array[index] === null) return;
    },
  };
  const texts = ['1', '1.5', '"1"'].flatMap((item) => [3, 40].map((length) => `[${Array(length).fill(item)}]`));
  function converts(use) {
    for (let round = 0; round < 6000; round++) {
      const array = JSON.parse(texts[round % texts.length]);
      const before = kindOf(array);
      use(array);
      if (kindOf(array) !== before) return true;
    }
    return false;
  }
  return [false, true].map((compile) => {
    configure({ compile });
    return Object.keys(uses).filter((name) => converts(uses[name]));
  });
}

test('neither tier changes how V8 stores the arrays that it reads', () => {
  // The control reads by index, to show that a change would be seen.
  expect(resultOf(usesThatConvert, '--allow-natives-syntax', '--no-concurrent-recompilation')).toEqual([
    ['control'],
    ['control'],
  ]);
});
