// The input files of studies.
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { folder } from '../folders.js';

const LINES_IN_A_WRITE = 100_000;

/** `lineOf` gets a pseudo-random number, the same at every run, and the line's index. */
export function writeRandomLines(path, count, lineOf) {
  let random = 1;
  let text = '';
  for (let index = 0; index < count; index++) {
    random = (random * 48271) % 2147483647;
    text += `${lineOf(random, index)}\n`;
    if ((index + 1) % LINES_IN_A_WRITE > 0) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text);
}

export function inScratchFolder(use) {
  const path = mkdtempSync(`${folder('out')}/scratch-`);
  try {
    return use(path);
  } finally {
    rmSync(path, { recursive: true });
  }
}

export const idLine = (n) => `user-${((n % 5e7) * 7919).toString(36)}x`;
