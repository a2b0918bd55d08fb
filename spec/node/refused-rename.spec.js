import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { asyncWriteLines, writeLines } from 'seqfuse/node';
import { scratchFiles } from '../support/processes.js';

jest.mock('node:fs', () => {
  const actual = jest.requireActual('node:fs');
  // Where rmSync silently does nothing, as it can on Windows, no draft may be left.
  const rmSync = (path, options) => path.endsWith('.tmp') || actual.rmSync(path, options);
  return { ...actual, rmSync, renameSync: jest.fn(actual.renameSync), writeFileSync: jest.fn(actual.writeFileSync) };
});

const save = scratchFiles();
const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};
const draftsBeside = (path) => fs.readdirSync(dirname(path)).filter((name) => name.endsWith('.tmp'));
// On Windows these numbers are too large for a float to tell apart.
const inodeOf = (path) => fs.statSync(path, { bigint: true }).ino.toString();

// Only Windows tries a rename again. So that all systems test both ways, each test is told which one it is on.
const { platform } = process;
const pretendToBe = (value) => Object.defineProperty(process, 'platform', { value });
beforeEach(() => pretendToBe('linux'));
afterEach(() => pretendToBe(platform));

describe.each(Object.entries({ writeLines, asyncWriteLines }))('%s', (_, writerTo) => {
  const write = async (path) => writerTo(path)(['new']);

  test.each(['EBUSY', 'EPERM'])('copies the draft into a file that refuses a rename with %s', async (code) => {
    const path = save('old and longer\n');
    const inode = inodeOf(path);
    fs.renameSync.mockImplementationOnce(failing(code));
    expect(await write(path)).toBe(1);
    expect([fs.readFileSync(path, 'utf8'), inodeOf(path), draftsBeside(path)]).toEqual(['new\n', inode, []]);
  });

  test('removes the draft if the rename fails for good', async () => {
    const path = save('old\n');
    fs.renameSync.mockImplementationOnce(failing('EIO'));
    await expect(write(path)).rejects.toMatchObject({ code: 'EIO' });
    expect([fs.readFileSync(path, 'utf8'), draftsBeside(path)]).toEqual(['old\n', []]);
  });

  test('keeps the draft, and names it, if the copy fails', async () => {
    const path = save('old\n');
    fs.renameSync.mockImplementationOnce(failing('EBUSY'));
    fs.writeFileSync.mockImplementationOnce(failing('ENOSPC'));
    const { code, message } = await write(path).catch((error) => error);
    const [, draft] = /kept in '(.*?)'/.exec(message);
    expect([code, fs.readFileSync(draft, 'utf8')]).toEqual(['ENOSPC', 'new\n']);
    fs.unlinkSync(draft);
  });

  test('tries the rename again on Windows', async () => {
    const path = save('old\n');
    const inode = inodeOf(path);
    fs.renameSync.mockImplementationOnce(failing('EPERM')).mockImplementationOnce(failing('EBUSY'));
    pretendToBe('win32');
    await write(path);
    expect([fs.readFileSync(path, 'utf8'), inodeOf(path) === inode]).toEqual(['new\n', false]);
  });
});
