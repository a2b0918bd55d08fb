// Finds the examples in the manual and the doc comments, and runs them.
import * as childProcess from 'node:child_process';
import * as fs from 'node:fs';
import { devNull } from 'node:os';
import * as stream from 'node:stream';
import * as timers from 'node:timers/promises';
import * as util from 'node:util';
import { transformSync } from '@swc/core';
import * as csvParse from 'csv-parse';
import * as es from 'es-toolkit';
import * as eventSourceParser from 'eventsource-parser/stream';
import * as it from 'iter-tools';
import _ from 'lodash';
import * as pRetry from 'p-retry';
import * as R from 'remeda';
import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import * as node from 'seqfuse/node';
import ts from 'typescript';
import { docComments } from '../../tools/doc-comments.js';
import { methodDocs } from '../../tools/method-docs.js';

export const ENTRIES = { seqfuse: sync, 'seqfuse/async': async, 'seqfuse/node': node };
const MODULES = {
  ...ENTRIES,
  'csv-parse': csvParse,
  'eventsource-parser/stream': eventSourceParser,
  'p-retry': pRetry,
  'node:stream': stream,
  'node:child_process': childProcess,
  'node:fs': fs,
  'node:timers/promises': timers,
  'node:util': util,
};
export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
/** On these pages the rows of the tables are the examples, and the blocks only set them up. */
export const TABLE_PAGES = ['docs/coming-from.md', 'docs/from-boost.md'];
export const IMPORT = /^import (\{.*\}) from ('.*');$/gm;
const DEFAULT_IMPORT = /^import (\w+) from /gm;

export const blocksOf = (text) => [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
const cellsOf = (row) =>
  row
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
const codeIn = (cell) => /^`([^`]*)`$/.exec(cell)?.[1];

/** In a table, a column headed "Gives" shows the result of the column before it. A lazy result is shown as an array. */
function rowsOf(text) {
  return (text.match(/(^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [header, , ...rows] = table.trim().split('\n').map(cellsOf);
    const pairs = rows.flatMap((row) =>
      row.flatMap((cell, at) => (header[at] === 'Gives' && cell ? [[row[at - 1], cell]] : [])),
    );
    return pairs
      .map((pair) => pair.map(codeIn))
      .map(([code, result]) =>
        result.endsWith('Error') ? `${code}; // throws ${result}: ` : `eager(${code}); // => ${result}`,
      );
  });
}

/** `entry` is where the names come from that an example does not import. `typed` examples must pass tsc too. */
function examplesOn(page) {
  const text = fs.readFileSync(page, 'utf8');
  const [blocks, rows] = [blocksOf(text), TABLE_PAGES.includes(page) ? rowsOf(text) : []];
  const setup = rows.length > 0 ? blocks.splice(0).join('') : '';
  return [
    ...blocks.map((code, index) => ({
      title: `${page}, block ${index + 1}`,
      code,
      entry: 'seqfuse',
      typed: true,
      writesFiles: page === 'docs/scripts.md',
    })),
    ...rows.map((row) => ({ title: `${page}: ${row}`, code: setup + row, entry: 'seqfuse' })),
  ];
}

function exampleIn({ file, name, example }) {
  const entry =
    ['seqfuse/async', 'seqfuse/node'].find((id) => file.startsWith(id.replace('seqfuse', 'lib'))) ?? 'seqfuse';
  return example ? { title: `${file}: ${name}`, code: example, entry, typed: true } : [];
}

// The reference repeats the doc comments.
export const EXAMPLES = [
  ...PAGES.filter((page) => page !== 'docs/api.md').flatMap(examplesOn),
  ...docComments().flatMap(exampleIn),
  ...[...methodDocs(false).values(), ...methodDocs(true).values()].flatMap((doc) =>
    exampleIn({ ...doc, name: `the method ${doc.name}` }),
  ),
];

export const SHOWN_RESULT = /; \/\/ (?:=> (.*)|throws (\w+): (.*))/;

/** Turns `code; // => result` and `code; // throws Name: part of the message` into assertions. */
function withAssertions(code) {
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  return statements
    .map(({ pos, end }) => {
      const shown = SHOWN_RESULT.exec(code.slice(end - 1).split('\n')[0]);
      if (shown?.index !== 0) return code.slice(pos, end);
      const [, result, name, message] = shown;
      const expression = code.slice(pos, end - 1);
      if (result) return `expect(${expression}).toEqual(${result});`;
      const error = `{ name: '${name}', message: expect.stringContaining(${JSON.stringify(message)}) }`;
      return `await expect(async () => (${expression})).rejects.toMatchObject(${error});`;
    })
    .join('\n');
}

const eager = (result) => (result instanceof sync.Seq || result?.next ? [...result] : result);

export function runExample({ code, entry }) {
  const typed = withAssertions(
    code
      .replaceAll("'/dev/null'", JSON.stringify(devNull))
      .replace(DEFAULT_IMPORT, 'import { default: $1 } from ')
      .replace(IMPORT, (_, names, module) => `const ${names.replace(/\btype \w+,?/g, '')} = MODULES[${module}];`),
  );
  const jsc = { parser: { syntax: 'typescript' }, target: 'esnext' };
  const script = transformSync(`async () => { ${typed} }`, { jsc, isModule: false, swcrc: false }).code;
  // An example that imports anything must import all it uses.
  const names = { ...(code.match(IMPORT) ? { MODULES } : ENTRIES[entry]), it, _, es, R, eager, expect };
  return new Function(...Object.keys(names), `return ${script}`)(...Object.values(names))();
}
