import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { node } from '../support/processes.js';

const scriptsIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));

test('the lean build generates no code, and has no part of the loop writer', () => {
  const texts = scriptsIn('dist/lean').map((name) => readFileSync(`dist/lean/${name}`, 'utf8'));
  expect(texts.length).toBeGreaterThan(7);
  expect(texts.join().match(/Function\(|\beval\(|\bwriter\.(state|read|use)\b|\bstate\("/g)).toBe(null);
});

describe.each([
  ['module', (name) => `await import('${name}')`],
  ['commonjs', (name) => `require('${name}')`],
])('as %s', (type, load) => {
  const print = (code, ...flags) => node([...flags, `--input-type=${type}`, '--eval', code]).stdout.trim();
  const ENTRIES = `[${['seqfuse', 'seqfuse/async', 'seqfuse/node'].map(load)}]`;
  const NAMES = `console.log(${ENTRIES}.flatMap(Object.keys).sort().join())`;

  test.each(['seqfuse-lean', 'edge-light', 'workerd'])(
    'the condition %s gives the same names, on the plain tier',
    (condition) => {
      const tier = `const [S] = ${ENTRIES}; S.configure({ compile: true }); console.log(S.seq([1]).explain())`;
      expect(print(tier, `--conditions=${condition}`)).toBe('array: holds nothing, cursor, indexed');
      expect(print(NAMES, `--conditions=${condition}`)).toBe(print(NAMES));
    },
  );

  test('the entries share one engine', () => {
    const code = `const [S, A, N] = ${ENTRIES};
      console.log(S.Seq.name, A.AsyncSeq.name, N.lines('LICENSE') instanceof S.Seq, N.asyncLines('LICENSE') instanceof A.AsyncSeq, A.pipe === S.pipe)`;
    expect(print(code)).toBe('Seq AsyncSeq true true true');
  });
});

test('a declaration leads back to lib', () => {
  const { sources } = JSON.parse(readFileSync('dist/types/stages/transforming/filter.d.ts.map', 'utf8'));
  expect(sources).toEqual(['../../../../lib/stages/transforming/filter.ts']);
});

test.each([
  ['stages/transforming/filter', 'filter: {'],
  ['methods.generated', 'mapValues<'],
  ['types', 'PassStage<'],
])('in %s, an editor goes straight to the name in "%s"', (file, text) => {
  const declared = readFileSync(`dist/types/${file}.d.ts`, 'utf8').split('\n');
  const line = declared.findIndex((each) => each.includes(text));
  const map = new SourceMap(JSON.parse(readFileSync(`dist/types/${file}.d.ts.map`, 'utf8')));
  const { originalLine, originalColumn } = map.findEntry(line, declared[line].indexOf(text));
  const source = readFileSync(`lib/${file}.ts`, 'utf8').split('\n');
  expect(source[originalLine].slice(originalColumn, originalColumn + text.length)).toBe(text);
});
