import { resolve } from 'node:path';
import ts from 'typescript';
import { methodsOf } from '../../tools/method-signatures.js';

const IMPORTS = `
  import { source, stage, terminal } from './engine/define/define.js';
  import { COUNT, KEY } from './engine/define/params.js';
  import { collector } from './engine/define/patterns.js';
  import type { ItemCallback, PassStage, Terminal } from './types.js';
  function relay() { return () => {}; }
  function cursor() { return () => 0; }`;

const RIGHT = [
  `const f: (count: number) => PassStage = stage({ name: 'f', params: [COUNT], relay })`,
  `const f: <T>(key: ItemCallback<T>) => PassStage<T> = stage({ name: 'f', params: [KEY], cursor, gathers: true })`,
  `const f: (mustBeCalled?: never) => Terminal<unknown, number> = terminal({ name: 'f', ...collector() })`,
];

const WRONG = {
  'a terminal without methods': `terminal({ name: 'f', params: [COUNT] })`,
  'a stage with only code': `stage({ name: 'f', emitItem: () => '' })`,
  'a source without a cursor': `source({ name: 'f', params: [COUNT], relay })`,
  'a stage that is of both kinds': `stage({ name: 'f', relay, cursor })`,
  'an item stage that gathers': `stage({ name: 'f', relay, gathers: true })`,
  'a stage with a sink from a spread': `stage({ name: 'f', cursor, ...collector() })`,
  'a terminal with a field of stages': `terminal({ name: 'f', keepsItems: 'input', ...collector() })`,
  'a choice of nothing': `stage({ name: 'f', choose: () => undefined })`,
  'a parameter too many': `const f: (a: number, b: number) => PassStage = stage({ name: 'f', params: [COUNT], relay })`,
  'a parameter too few': `const f: () => PassStage = stage({ name: 'f', params: [COUNT], relay })`,
  'a parameter of another type': `const f: (count: string) => PassStage = stage({ name: 'f', params: [COUNT], relay })`,
  'an optional parameter that is needed': `const f: (n?: number) => PassStage = stage({ name: 'f', params: [COUNT], relay })`,
  'a stage with the signature of a terminal': `const f: () => Terminal<unknown, number> = stage({ name: 'f', relay })`,
};

/** The indexes of the statements that do not compile. */
function refused(statements) {
  const path = resolve('lib/definitions.ts');
  const text = `${statements.map((statement) => `{ ${statement}; }`).join('\n')}${IMPORTS}`;
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (resolve(name) === path ? text : readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  const lines = program.getSemanticDiagnostics(file).map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  return [...new Set(lines)];
}

test('the compiler takes a right definition, and refuses each wrong one', () => {
  const names = [...RIGHT, ...Object.keys(WRONG)];
  expect(refused([...RIGHT, ...Object.values(WRONG)]).map((line) => names[line])).toEqual(Object.keys(WRONG));
});

test('a terminal with the signature of a stage gets no method', () => {
  const operation = { name: 'f', role: 'terminal', type: '(count: number) => PassStage' };
  expect(() => methodsOf([operation], 'Seq')).toThrow('f is a terminal, but has the signature of a stage');
});
