import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as es from 'es-toolkit';
import * as it from 'iter-tools';
import _ from 'lodash';
import * as R from 'remeda';
import * as seqfuse from 'seqfuse';
import { anchorOf } from '../../tools/anchors.js';
import { generatedFiles } from '../../tools/generated-files.js';
import { PAGES } from '../support/examples.js';

const read = (path) => readFileSync(path, 'utf8');

test.each(Object.entries(generatedFiles()))('%s is as `npm run generate` writes it', (path, text) => {
  expect(read(path)).toBe(text);
});

test('every export is in the reference, and every operation with its memory cost', () => {
  const entries = new Map(
    read('docs/api.md')
      .split('\n### ')
      .map((entry) => [entry.split('\n')[0], entry]),
  );
  const names = Object.keys(seqfuse).filter((name) => name !== 'Seq');
  expect(names.filter((name) => !entries.has(name))).toEqual([]);
  expect(names.filter((name) => !entries.get(name).includes('Holds in memory')).sort()).toEqual([
    'configure',
    'flow',
    'pipe',
    'seq',
  ]);
});

test('every method of Seq has an example in the built declarations', () => {
  const declarations = read('dist/types/seq.d.ts') + read('dist/types/methods.generated.d.ts');
  const hasExample = (name) => RegExp(`@example((?!\\*/)[^])*\\*/\\s*${name}[<(]`).test(declarations);
  const methods = Object.getOwnPropertyNames(seqfuse.Seq.prototype);
  expect(methods.filter((name) => !hasExample(name))).toEqual(['constructor']);
});

test('every name in the table for newcomers exists in its library', () => {
  const rows = read('docs/coming-from.md')
    .split('\n## ')[1]
    .match(/^\| `.*/gm)
    .map((row) => row.split('|'));
  const missing = (column, library) =>
    rows.flatMap((row) => row[column].match(/\w+/g) ?? []).filter((name) => !(name in library));
  expect([missing(1, seqfuse), missing(3, _), missing(4, es), missing(5, R), missing(6, it)].flat()).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map(anchorOf);
  const broken = [
    ...read(page)
      .replace(/```[^]*?```|`.*?`/g, '')
      .matchAll(/\]\(([^#)]*)#?(.*?)\)/g),
  ].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
