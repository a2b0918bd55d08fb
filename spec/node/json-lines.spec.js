import { createReadStream } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { asyncJsonLines, jsonLines } from 'seqfuse/node';
import { sleep } from '../support/probes.js';
import { scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const BAD = '1\n\n{oops}\n2\n[3,\n';

describe.each([
  ['jsonLines', jsonLines],
  ['asyncJsonLines', asyncJsonLines],
  ['asyncJsonLines', (path, options) => asyncJsonLines(createReadStream(path, { highWaterMark: 2 }), options)],
])('%s', (name, open) => {
  const read = async (contents, options) => open(save(contents), options).toArray();

  test('gives any value, and skips blank lines', async () => {
    const text = '\ufeff{"a":[1]}\r\n\n \t\nnull\nfalse\n""\n0';
    for (const contents of [text, gzipSync(text)])
      expect(await read(contents)).toEqual([{ a: [1] }, null, false, '', 0]);
  });

  test('a bad line is a SyntaxError that names the file and the line, after the values before it', async () => {
    const [path, seen] = [save(BAD), []];
    const error = await (async () => open(path).forEach((value) => seen.push(value)))().catch((thrown) => thrown);
    expect([seen, error.name, error.line]).toEqual([[1], 'SyntaxError', 3]);
    expect(error.message).toMatch(`${name}: ${path}, line 3, is not valid JSON`);
  });

  test('onInvalid gets each error, and its own error passes through', async () => {
    const onInvalid = jest.fn();
    expect(await read(BAD, { onInvalid })).toEqual([1, 2]);
    expect(onInvalid.mock.calls.map(([{ line }]) => line)).toEqual([3, 5]);
    await expect(read(BAD, { onInvalid: () => JSON.parse('own') })).rejects.toThrow(/^Unexpected/);
  });

  test.each(['\n{\n  "a": 1\n}', '[{\n"a": 1}]', '{ "a": 1,\n  "b": 2 }'])(
    '%j is called an indented document',
    async (text) => {
      await expect(read(text)).rejects.toThrow('one indented JSON document');
      await expect(read(`1\n${text}`)).rejects.toThrow('pass onInvalid');
    },
  );

  test('bad options are refused at the call', () => {
    expect(() => open(save(''), { onInvalid: true })).toThrow(`${name} (onInvalid): expected a function`);
    expect(() => open(save(''), { fatal: 0 })).toThrow(`${name}: expected true or false for fatal`);
  });
});

test('each traversal counts its lines anew', () => {
  const numbers = [];
  const values = jsonLines(save('x\n1'), { onInvalid: ({ line }) => numbers.push(line) });
  expect([values.zip(values).toArray(), numbers]).toEqual([[[1, 1]], [1, 1]]);
});

test('a promise from onInvalid is awaited on the async side, and refused on the other', async () => {
  const events = [];
  const onInvalid = ({ line }) => sleep(5).then(() => events.push(`bad ${line}`));
  await asyncJsonLines(save(BAD), { onInvalid }).forEach((value) => events.push(value));
  expect(events).toEqual([1, 'bad 3', 2, 'bad 5']);
  expect(() => jsonLines(save(BAD), { onInvalid: async () => {} }).count()).toThrow('synchronous callback');
});
