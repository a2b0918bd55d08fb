import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { asyncWriteLines, writeLines } from 'seqfuse/node';
import { onLinux } from '../support/files.js';
import { scratchFiles } from '../support/processes.js';

// Both kinds of fsync go through the one mock.
jest.mock('node:fs', () => {
  const actual = jest.requireActual('node:fs');
  const fsyncSync = jest.fn();
  const fsync = (descriptor, done) =>
    void Promise.resolve(descriptor)
      .then(fsyncSync)
      .then(() => done(), done);
  return { ...actual, fsync, fsyncSync, renameSync: jest.fn(actual.renameSync) };
});

const save = scratchFiles();
const read = (path) => fs.readFileSync(path, 'utf8');
const draftsBeside = (path) => fs.readdirSync(dirname(path)).filter((name) => name.endsWith('.tmp'));
const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

afterEach(() => fs.fsyncSync.mockReset());

describe.each(Object.entries({ writeLines, asyncWriteLines }))('%s', (_, writerTo) => {
  const write = async (path) => writerTo(path)(['new', 'text']);

  /** What each fsync was for, and what the file held at that moment. */
  async function flushesOf(path) {
    const flushes = [];
    fs.fsyncSync.mockImplementation((descriptor) => {
      const stats = fs.fstatSync(descriptor);
      flushes.push([stats.isDirectory() ? 'the folder' : `${stats.size} bytes`, read(path)]);
    });
    await write(path);
    return flushes;
  }

  onLinux('on Linux', () => {
    test('flushes the whole draft before the rename, and the folder after it', async () => {
      expect(await flushesOf(save('old\n'))).toEqual([
        ['9 bytes', 'old\n'],
        ['the folder', 'new\ntext\n'],
      ]);
    });

    test('flushes a file that it had to copy into', async () => {
      fs.renameSync.mockImplementationOnce(failing('EBUSY'));
      expect(await flushesOf(save('old\n'))).toContainEqual(['9 bytes', 'new\ntext\n']);
    });
  });

  test.each(['ERR_ACCESS_DENIED', 'EINVAL', 'ENOTSUP', 'ENOSYS'])('succeeds where fsync answers %s', async (code) => {
    fs.fsyncSync.mockImplementation(failing(code));
    const renamed = save('old\n');
    await write(renamed);
    const copied = save('old\n');
    fs.renameSync.mockImplementationOnce(failing('EBUSY'));
    await write(copied);
    expect([read(renamed), read(copied), draftsBeside(copied)]).toEqual(['new\ntext\n', 'new\ntext\n', []]);
  });

  test.each(['EIO', 'ENOSPC'])('keeps the old file if flushing the draft fails with %s', async (code) => {
    const path = save('old\n');
    fs.fsyncSync.mockImplementation(failing(code));
    await expect(write(path)).rejects.toMatchObject({ code, path });
    expect([read(path), draftsBeside(path)]).toEqual(['old\n', []]);
  });

  test('succeeds if only the folder cannot be flushed', async () => {
    const path = save('old\n');
    fs.fsyncSync.mockImplementationOnce(() => {}).mockImplementationOnce(failing('EPERM'));
    expect([await write(path), read(path)]).toEqual([2, 'new\ntext\n']);
  });
});
