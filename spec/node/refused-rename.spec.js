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

describe.each(Object.entries({ writeLines, asyncWriteLines }))('%s', (_, writerTo) => {
  const write = async (path) => writerTo(path)(['new']);

  test.each(['EBUSY', 'EPERM'])('copies the draft into a file that refuses a rename with %s', async (code) => {
    const path = save('old and longer\n');
    const { ino } = fs.statSync(path);
    fs.renameSync.mockImplementationOnce(failing(code));
    expect(await write(path)).toBe(1);
    expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).ino, draftsBeside(path)]).toEqual(['new\n', ino, []]);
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
    const [path, { platform }] = [save('old\n'), process];
    const { ino } = fs.statSync(path);
    fs.renameSync.mockImplementationOnce(failing('EPERM')).mockImplementationOnce(failing('EBUSY'));
    Object.defineProperty(process, 'platform', { value: 'win32' });
    await write(path).finally(() => Object.defineProperty(process, 'platform', { value: platform }));
    expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).ino === ino]).toEqual(['new\n', false]);
  });
});
