import { node, program } from '../support/processes.js';

test('a silent source, a timer or a call that hangs keeps neither memory nor the process', () => {
  // A leak of a hundred bytes for each item would outgrow the heap, and a timer left behind would outlast the test.
  const body = `
    const [hour, never] = [3_600_000, new Promise(() => {})];
    const silent = { [Symbol.asyncIterator]: () => ({ next: () => never }) };
    async function* busy() { for (;;) yield 1; }
    const live = A.AsyncSeq.merge(busy(), A.asyncSeq(silent).timeout(hour), A.asyncSeq([0, 0]).rateLimited(1, hour));
    const view = live.timeout(hour).chunks(7, { within: hour }).flat({ concurrency: 2 });
    const hangOnce = (item, index) => (index === 0 ? never : item);
    console.log(await view.filter(hangOnce, { concurrency: 4, ordered: false }).take(200_000).sum());`;
  expect(node(['--max-old-space-size=16', ...program(body)])).toEqual({ status: 0, stdout: '200000\n', stderr: '' });
});
