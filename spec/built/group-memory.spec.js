// What a group of a report takes in memory. Each program runs in a heap that is too small for a costlier group.
import { node, program, resultOf } from '../support/processes.js';

function resultInHeap(megabytes, body) {
  const { status, stdout, stderr } = node([`--max-old-space-size=${megabytes}`, ...program(body)]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test.each([
  ['async', 'A', 'A.asyncSeq', 64],
  ['plain', 'S', 'S.seq', 48],
])('a top three for each of many small groups: %s', (_, L, from, megabytes) => {
  const body = `
    S.configure({ compile: false });
    const rows = Array.from({ length: 50_000 }, (_, ms) => ({ user: ms % 25_000, ms }));
    const top = S.flow(${L}.sortedBy((row) => row.ms, 'desc'), ${L}.take(3), ${L}.toArray());
    console.log(await ${from}(rows).grouped((row) => row.user, top).count((pair) => pair[1].length === 2));`;
  expect(resultInHeap(megabytes, body)).toBe(25_000);
});

test('a summary of many flows is still fused', () => {
  function lastLine(S) {
    const over = (limit) => S.flow(S.filter((n) => n > limit), S.count()); // prettier-ignore
    const members = S.Seq.range(60).toObject(String, over);
    return S.seq([]).grouped(String, S.summary(members)).explain().split('\n').at(-1);
  }
  expect(resultOf(lastLine)).toMatch(/^grouped: .*, compiled$/);
});

test.each([false, true])('a map before reversed holds its results, and not the rows (compile: %s)', (compile) => {
  const body = `
    S.configure({ compile: ${compile} });
    const rows = S.Seq.range(24_000).map((ms) => ({ ms, text: Buffer.alloc(2500, ms + ' ').toString() }));
    const times = S.flow(S.map((row) => row.ms), S.reversed(), S.toArray());
    console.log(S.seq(rows[Symbol.iterator]()).summary({ times }).times[0]);`;
  expect(resultInHeap(24, body)).toBe(23_999);
});
