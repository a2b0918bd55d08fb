import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { asyncLines } from 'seqfuse/node';
import { scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const TEXT = 'plain\ncafé €\n';
const FILES = {
  'utf-8': Buffer.from(TEXT),
  'utf-16le': Buffer.from(TEXT, 'utf16le'),
  'windows-1252': Buffer.from('plain\ncaf\xe9 \x80\n', 'latin1'),
};
const decodedStream = (contents, encoding) => createReadStream(save(contents), { encoding, highWaterMark: 5 });

describe.each(Object.entries(FILES))('a file in %s, named in the option,', (encoding, contents) => {
  const readable = ['latin1', 'binary', 'hex', 'base64', { 'utf-8': 'utf8', 'utf-16le': 'ucs2' }[encoding]];

  test.each(['utf8', 'ucs2', 'latin1', 'binary', 'ascii', 'hex', 'base64'])(
    'is right or an error from a stream that decodes as %s',
    async (decodedAs) => {
      const reading = asyncLines(decodedStream(contents, decodedAs), { encoding }).toArray();
      if (readable.includes(decodedAs)) expect(await reading).toEqual(['plain', 'café €']);
      else await expect(reading).rejects.toThrow(/\.txt, line \d, .*pass the bytes undecoded/);
    },
  );
});

test('a stream that decodes as UTF-8 is undone where nothing was lost', async () => {
  expect(await asyncLines(decodedStream('plain\né', 'UTF-8'), { encoding: 'latin1' }).toArray()).toEqual([
    'plain',
    'Ã©',
  ]);
});

test('bytes that a stream replaced are an error, after the lines before them', async () => {
  const [stream, seen] = [createReadStream(save(FILES['windows-1252'])), []];
  const view = asyncLines(stream);
  stream.setEncoding('UTF-8');
  await expect(view.forEach((line) => seen.push(line))).rejects.toThrow('line 2, has U+FFFD');
  expect(seen).toEqual(['plain']);
});

test('without the option, other text is taken as it comes', async () => {
  expect(await asyncLines(decodedStream(Buffer.of(0xe9), 'latin1')).toArray()).toEqual(['é']);
  expect(await asyncLines(['é\n\ufffd']).toArray()).toEqual(['é', '\ufffd']);
});

test('text from an unknown decoder is read as far as the option cannot matter', async () => {
  const decoded = (contents) => new Blob([contents]).stream().pipeThrough(new TextDecoderStream());
  for (const encoding of ['utf-8', 'windows-1252']) {
    expect(await asyncLines(decoded(FILES['windows-1252']), { encoding }).first()).toBe('plain');
    await expect(asyncLines(decoded(FILES['windows-1252']), { encoding }).count()).rejects.toThrow(
      'line 2, was already',
    );
  }
  expect(await asyncLines(decoded(TEXT), { encoding: 'utf-8' }).last()).toBe('café €');
});

test('text may follow bytes, but not in the midst of a character', async () => {
  expect(await asyncLines([Buffer.from('é'), 'x\n', Buffer.from('€')]).toArray()).toEqual(['éx', '€']);
  await expect(asyncLines([Uint8Array.of(0xc3), 'x', Uint8Array.of(0xa9)]).count()).rejects.toThrow('not valid utf-8');
});

test('a chunk may be any buffer or view of one', async () => {
  const shared = new SharedArrayBuffer(1);
  new Uint8Array(shared).fill(0x62);
  const view = new DataView(Uint8Array.of(0, 10, 0x63, 0).buffer, 1, 2);
  expect(await asyncLines([Uint8Array.of(0x61).buffer, shared, view]).toArray()).toEqual(['ab', 'c']);
});

test('the web stream of a file handle is read', async () => {
  const file = await open(save(TEXT));
  expect(await asyncLines(file.readableWebStream()).toArray()).toEqual(['plain', 'café €']);
  await file.close();
});
