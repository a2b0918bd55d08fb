import { node, program } from '../support/processes.js';

// Each case is a use with small integers, and a use that puts another kind of number in the same fields.
function runCases({ configure, seq, Seq }, compile) {
  configure({ compile });
  const items = [1, 2, 3, 4];
  const endless = () => Seq.range(0, Infinity);
  const cases = [
    [() => seq(new Set(items)).take(2).toArray(), () => seq(items).last()],
    [() => seq(items).sum(), () => seq([0.5]).sum()],
    [() => Seq.range(4).last(), () => Seq.range(0.5, 2, 0.5).last()],
    [() => seq(items).take(3).last(), () => endless().take(2 ** 40).last()], // prettier-ignore
    [() => seq(items).reversed().first(), () => endless().drop(2 ** 40).at(1)], // prettier-ignore
    [() => seq(items).sliced(1, 3).toArray(), () => seq(items).takeLast(Infinity).toArray()],
    [() => seq(items).concat(items).sum(), () => seq([items]).flat().sum()],
  ];
  for (const [usual, unusual] of cases) {
    for (let round = 0; round < 5000; round++) usual();
    unusual();
    for (let round = 0; round < 5000; round++) usual();
  }

  // The first of these is rebuilt once, which shows that the test sees V8's reports.
  return [{ control: 0 }, { control: 0.5 }].map((state) => state.control);
}

test.each([false, true])('one fraction or Infinity does not slow later pipelines (compile: %s)', (compile) => {
  // V8 reports each object that it has to rebuild because a field which held small integers now holds doubles.
  const flags = ['--trace-migration', '--no-concurrent-recompilation'];
  const { status, stdout } = node([...flags, ...program(`(${runCases})(S, ${compile});`)]);
  expect(status).toBe(0);
  const fields = stdout.match(/\w+(?=:s->d)/g);
  const timesOf = (field) => fields.filter((each) => each === field).length;
  expect(fields).toContain('control');
  expect([...new Set(fields)].filter((field) => timesOf(field) > 100)).toEqual([]);
});
