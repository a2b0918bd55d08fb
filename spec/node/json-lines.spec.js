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

  test.each([
    ['two files with byte-order marks, joined', '\ufeff{"n":1}\n\ufeff{"n":2}\n'],
    ['the same with an empty file between', '\ufeff{"n":1}\r\n\ufeff\ufeff{"n":2}\r\n\ufeff'],
    ['two UTF-16 files, joined', Buffer.from('\ufeff{"n":1}\n\ufeff{"n":2}\n', 'utf16le')],
    ['the records of RFC 7464', '\x1e{"n":1}\n\x1e\x1e{"n":2}\n\x1e\n'],
    ['indented records of RFC 7464', '\x1e{\n "n": 1\n}\n\x1e{\n "n": 2\n}\n', { lineEnd: '\x1e' }],
    ['the NULs of a crash', '\0\0\0\0{"n":1}\n\0\0\0\0\n{"n":2}\0\0\0\0', { fatal: false }],
  ])('reads %s', async (_, contents, options = {}) => {
    expect(await read(contents, options)).toEqual([{ n: 1 }, { n: 2 }]);
    expect(await read(contents, { ...options, parse: (line) => JSON.parse(line).n })).toEqual([1, 2]);
  });

  test.each([
    ['a cut within a character', Buffer.from('1\n"€').subarray(0, -1), '"\ufffd'],
    ['a cut within a character after a value', Buffer.from('1\n2€').subarray(0, -1), '2\ufffd'],
    ['a cut within a unit of UTF-16', Buffer.from('\ufeff1\n"a', 'utf16le').subarray(0, -1), '"\ufffd'],
    ['a run of NULs', '1\n{"a\0\0\0\0\n', '{"a\0\0\0\0'],
    ['a mark and bad JSON', '1\n\x1e {oops} \r\n', '\x1e {oops} '],
  ])('onInvalid gets the text of a line with %s', async (_, contents, text) => {
    const onInvalid = jest.fn();
    expect(await read(contents, { onInvalid })).toEqual([1]);
    expect(onInvalid.mock.calls).toEqual([[expect.objectContaining({ line: 2, text })]]);
  });

  test('onInvalid does not hide that a file is in another encoding', async () => {
    const onInvalid = () => {};
    await expect(read(Buffer.from('"caf\xe9"\n', 'latin1'), { onInvalid })).rejects.toThrow('not valid utf-8');
    await expect(read(Buffer.from('{"n":1}\n', 'utf16le'), { onInvalid })).rejects.toThrow('UTF-16');
  });

  test.each(['{"n":1},\n{"n":2},\n', '[1], \n[2]\n', '1\n2,\n'])(
    '%j is said to have a trailing comma, with a cure that works',
    async (text) => {
      const { message } = await read(text).catch((error) => error);
      const [, cure] = /trailing comma, so pass (\{.*\}), or/.exec(message);
      expect(await read(text, new Function(`return ${cure}`)())).toHaveLength(2);
    },
  );

  test.each(['{"n": NaN}', '[1,-Infinity,2]'])('the error for %s points to parse', async (text) => {
    await expect(read(text)).rejects.toThrow('pass a parse that reads them');
  });

  test('parse gets each line that is not blank, once and alone', async () => {
    const parse = jest.fn((line) => (line === 'none' ? undefined : BigInt(line)));
    expect(await read('9007199254740993\n\n \t\nnone\n 2', { parse })).toEqual([9007199254740993n, undefined, 2n]);
    expect(parse.mock.calls).toEqual([['9007199254740993'], ['none'], [' 2']]);
  });

  test.each([new RangeError('too big'), 'too big', undefined])(
    'a line is invalid if parse throws %p',
    async (cause) => {
      const parse = (line) => {
        if (line === 'x') throw cause;
        return line;
      };
      const error = await read('a\nx\nb', { parse }).catch((thrown) => thrown);
      expect([error.name, error.line, error.text, error.cause]).toEqual(['SyntaxError', 2, 'x', cause]);
      expect(error.message).toContain(cause ? 'too big' : 'undefined');
      expect(await read('a\nx\nb', { parse, onInvalid() {} })).toEqual(['a', 'b']);
    },
  );

  test('a promise from parse is refused, even with onInvalid', async () => {
    const options = { parse: async (line) => JSON.parse(line), onInvalid() {} };
    await expect(read('x', options)).rejects.toThrow(`${name} (parse): expected a synchronous callback`);
  });

  test('bad options are refused at the call', () => {
    expect(() => open(save(''), { onInvalid: true })).toThrow(`${name} (onInvalid): expected a function`);
    expect(() => open(save(''), { parse: 'json' })).toThrow(`${name} (parse): expected a function`);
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

test('onInvalid also gets a line that is cut within a character from a stream that decodes by itself', async () => {
  const onInvalid = jest.fn();
  const read = (contents) => asyncJsonLines(createReadStream(save(contents), 'utf8'), { onInvalid }).toArray();
  expect(await read(Buffer.from('1\n"€').subarray(0, -1))).toEqual([1]);
  expect(onInvalid.mock.calls).toEqual([[expect.objectContaining({ line: 2, text: '"\ufffd' })]]);
  expect(await asyncJsonLines(['"\ufffd', '"'], { onInvalid }).toArray()).toEqual(['\ufffd']);
});
