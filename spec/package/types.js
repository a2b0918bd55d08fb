import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { consumerOf, here, pack, PROJECT, run } from './consumer.js';

const COMPILERS = {
  5.4: here('node_modules/typescript-5/bin/tsc'),
  6: join(PROJECT, 'node_modules/typescript/bin/tsc'),
  7: here('node_modules/typescript-7/bin/tsc'),
};

const RESOLUTIONS = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
};

const SETTINGS = {
  'no DOM or Node types': {
    files: [
      'chained.ts',
      'piped.ts',
      'misuse.ts',
      'async.ts',
      'guards.ts',
      'pairs.ts',
      'reports.ts',
      'results.ts',
      'uncalled.ts',
      'unions.ts',
      'keys.ts',
      'flows.ts',
    ],
    lib: ['es2022'],
  },
  'DOM types': { files: ['web.ts'], lib: ['es2022', 'dom'] },
  'Node types': {
    files: ['node.ts'],
    lib: ['es2022'],
    types: ['node'],
    typeRoots: [join(PROJECT, 'node_modules/@types')],
    // The library's own declarations are checked in the other two settings.
    skipLibCheck: true,
  },
};

const folder = consumerOf(pack());
cpSync(join(PROJECT, 'spec/types'), folder, { recursive: true });

const expectedDeclarations = readFileSync(join(folder, 'exported.ts'), 'utf8')
  .match(/(?<=^\/\/ emits: ).*/gm)
  .map((declaration) => `export declare ${declaration};`);

for (const [version, tsc] of Object.entries(COMPILERS)) {
  for (const [resolution, modules] of Object.entries(RESOLUTIONS)) {
    for (const [setting, { files, ...options }] of Object.entries(SETTINGS)) {
      test(`TypeScript ${version}, ${resolution}, ${setting}`, () => {
        const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], ...modules, ...options };
        writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
        run(process.execPath, [tsc], folder);
      });
    }

    test(`TypeScript ${version}, ${resolution}, emitted declarations`, () => {
      const options = { strict: true, target: 'es2022', lib: ['es2022'], types: [], ...modules };
      const compile = (files, more) => {
        writeFileSync(
          join(folder, 'tsconfig.json'),
          JSON.stringify({ compilerOptions: { ...options, ...more }, files }),
        );
        run(process.execPath, [tsc], folder);
      };
      compile(['exported.ts'], { declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'emitted' });
      // A declaration is written as a hover is, so this also keeps helper types out of hovers.
      const declarations = readFileSync(join(folder, 'emitted/exported.d.ts'), 'utf8');
      assert.deepEqual(declarations.match(/^export .*/gm), expectedDeclarations);
      compile(['emitted/exported.d.ts'], { noEmit: true });
    });
  }
}
