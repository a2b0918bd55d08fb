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
    ['the same without lineEnd', '\x1e{\r\n "n": 1\r\n}\r\n\x1e\n\n{ "n":\n  2 }'],
    ['the same with LF as lineEnd', '\x1e{\n "n": 1\n}\n\x1e{\n "n": 2\n}\n', { lineEnd: '\n' }],
    ['records on one line', '\x1e{"n":1}\x1e{"n":2}\n'],
    ['a record and then a plain line', '\x1e{\n "n": 1\n}\n{"n":2}\n'],
    ['two files of records, joined', '\ufeff\x1e{\n "n": 1\n}\n\ufeff\x1e{\n "n": 2\n}\n'],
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

  async function readSkipping(contents) {
    const invalid = [];
    const values = await read(contents, { onInvalid: ({ line, text }) => invalid.push([line, text]) });
    return { values, invalid };
  }

  const RECORDS = [{ tags: ['a', '}]"\\'], none: {} }, [1, [], [2]], 123, 'text', null];
  const indented = (value) => `${JSON.stringify(value, null, 2)}\n`;
  const asRecord = (value) => `\x1e${indented(value)}`;

  test('indented records are read whole, with onInvalid too', async () => {
    expect(await readSkipping(RECORDS.map(asRecord).join(''))).toEqual({ values: RECORDS, invalid: [] });
  });

  test('a record that is cut anywhere gives no value, and leaves the next one whole', async () => {
    const compact = (value) => `\x1e${JSON.stringify(value)}\n`;
    const records = [...RECORDS.map(asRecord), ...RECORDS.map(compact)];
    const cuts = records.flatMap((text) => Array.from({ length: text.length - 3 }, (_, at) => text.slice(0, at + 2)));
    const { values, invalid } = await readSkipping(cuts.map((cut, n) => cut + asRecord({ n })).join(''));
    expect(values).toEqual(cuts.map((_, n) => ({ n })));
    expect(invalid.map(([, text]) => text)).toEqual(cuts.map((cut) => cut.replace(/\n$/, '')));
  });

  test('an invalid record has the number of its first line, and later lines keep theirs', async () => {
    expect(await readSkipping('1\n\x1e[\n 2\n]\n\x1e[\n 3\x1e[4\x1e5\nx\n\x1e{\n')).toEqual({
      values: [1, [2], 5],
      invalid: [[5, '\x1e[\n 3'], [6, '\x1e[4'], [7, 'x'], [8, '\x1e{']], // prettier-ignore
    });
  });

  test('a record that has lost an opening bracket gives no fragment', async () => {
    const { values, invalid } = await readSkipping('\x1e[\n    1\n  ],\n  2\n]\n\x1e3\n');
    expect([values, invalid.length]).toEqual([[3], 1]);
  });

  test('a separator inside a plain line does not cut it', async () => {
    expect(await readSkipping('"\x1e1 \x1e"\n')).toEqual({ values: [], invalid: [[1, '"\x1e1 \x1e"']] });
  });

  test('maxLineLength limits a record', async () => {
    const seen = [];
    const values = open(save(`1\n${asRecord(Array(9).fill(0))}`), { maxLineLength: 20 });
    const reading = (async () => values.forEach((value) => seen.push(value)))();
    await expect(reading).rejects.toThrow('line 2, starts a record that is longer than maxLineLength');
    expect(seen).toEqual([1]);
  });

  test('indented documents without separators get advice that fits several, and give no fragments', async () => {
    const text = RECORDS.slice(0, 2).map(indented).join('');
    await expect(read(text)).rejects.toThrow('or several; put each on one line with `jq -c .`');
    expect((await readSkipping(`${text}4\n 5`)).values).toEqual([4, 5]);
  });

  test('the elements of an array can still be read a line at a time', async () => {
    const parse = (line) => JSON.parse(line.replace(/,$/, ''));
    expect(await read(indented([1, 2]), { parse, onInvalid() {} })).toEqual([1, 2]);
    expect((await readSkipping('[\n  {"n":1}\n  ,\n  {"n":2}\n]')).values).toEqual([{ n: 1 }, { n: 2 }]);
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

test('a live stream gives a record as soon as it is complete', async () => {
  async function* chunks() {
    yield '\x1e[\n  1\n]\n';
    throw new Error('read too far');
  }
  expect(await asyncJsonLines(chunks()).first()).toEqual([1]);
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
