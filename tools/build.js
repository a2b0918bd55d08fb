// Compiles lib file by file, as ESM and as CommonJS, with source maps and declaration maps that lead back to lib.
import { rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { withMethodDocs } from './method-docs.js';

const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault) => fail([fault]) };
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, host);

function fail(faults) {
  console.error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
  process.exit(1);
}

/** `npm run typecheck` checks the types, so the build only has to write them. */
function emit(outDir, format) {
  const output = { outDir, noEmit: false, noCheck: true, sourceMap: true, declarationMap: true };
  const program = ts.createProgram(fileNames, { ...options, ...output, ...format });
  const { diagnostics } = program.emit(undefined, undefined, undefined, false, { afterDeclarations: [withMethodDocs] });
  if (diagnostics.length > 0) fail(diagnostics);
}

rmSync('dist', { recursive: true, force: true });
emit('dist/esm');
emit('dist/cjs', {
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  verbatimModuleSyntax: false,
});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
