// Writes the declarations once, with maps that lead back to lib.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { asyncOperations, syncOperations } from '../doc-comments.js';
import { withMethodDocs } from '../method-docs.js';
import { thinDeclarationMap } from './thin-map.js';

const FOLDER = 'dist/types';

function fail(faults) {
  throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
}

/** A transformer. An operation's file also exports helpers for the plugin, whose types would bring in the engine's. */
function withOperationsOnly({ factory }) {
  return (file) => {
    const own = [...syncOperations(), ...asyncOperations()].filter((each) => file.fileName.endsWith(each.file));
    if (own.length === 0) return file;
    const isPublic = ({ moduleSpecifier, declarationList }) =>
      moduleSpecifier?.text.endsWith('/types.js') ||
      own.some(({ name }) => name === declarationList?.declarations[0].name.text);
    return factory.updateSourceFile(file, file.statements.filter(isPublic));
  };
}

/** The text of every declaration file and map, by path. `npm run typecheck` checks the types, so this does not. */
function emitAll() {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault) => fail([fault]) };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, host);
  const output = { outDir: FOLDER, noEmit: false, noCheck: true, emitDeclarationOnly: true, declarationMap: true };
  const files = new Map();
  const keep = (path, text) => files.set(join(path), text);
  const program = ts.createProgram(fileNames, { ...options, ...output });
  const { diagnostics } = program.emit(undefined, keep, undefined, false, {
    afterDeclarations: [withMethodDocs, withOperationsOnly],
  });
  return diagnostics.length > 0 ? fail(diagnostics) : files;
}

/** Writes the files that the `entries` lead to. They are CommonJS, which both `import` and `require` can read. */
export function writeDeclarations(entries) {
  const files = emitAll();
  const needed = new Set(entries.map((entry) => join(FOLDER, `${entry}.d.ts`)));
  for (const path of needed) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, files.get(path));
    writeFileSync(`${path}.map`, thinDeclarationMap(files.get(`${path}.map`)));
    for (const { fileName } of ts.preProcessFile(files.get(path)).importedFiles) {
      if (fileName.startsWith('.')) needed.add(join(dirname(path), fileName.replace(/js$/, 'd.ts')));
    }
  }
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
  // Only the plugin's output may import the private entry, and that has no types.
  writeFileSync(`${FOLDER}/internal.d.ts`, 'export {};\n');
  for (const entry of [...entries, 'internal']) copyFileSync(`${FOLDER}/${entry}.d.ts`, `${FOLDER}/${entry}.d.mts`);
}
