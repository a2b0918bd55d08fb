// Runs a module's text as it is written, and as the plugin rewrites it.
import { runInThisContext } from 'node:vm';
import { transformSync } from '@swc/core';
import * as library from 'seqfuse';
import * as internal from '../../lib/internal.generated.js';
import { transform } from '../../lib/plugin/transform.js';

// The peers are ES modules, which Node's own `require` loads and Jest's does not.
const nodeRequire = runInThisContext('process').getBuiltinModule('module').createRequire(`${process.cwd()}/`);
const peers = Object.fromEntries(
  ['oxc-parser', '@typescript-eslint/scope-manager', 'magic-string'].map((name) => [name, nodeRequire(name)]),
);

/** The sites that the plugin reports, and the module's new text and source map. */
export function fuse(text, language = 'js') {
  const { sites, result } = transform(text, { file: `app.${language}`, language, peers });
  return { sites, code: result?.code ?? text, map: result?.map };
}

export const reExports = (text) => transform(text, { file: 'team.ts', language: 'ts', peers }).reExports;

/** The exports of a module. `modules` adds to those that it can import. */
export function load(text, language = 'js', modules = {}) {
  const parser = {
    syntax: language.startsWith('ts') ? 'typescript' : 'ecmascript',
    jsx: true,
    tsx: language === 'tsx',
  };
  const jsc = { parser, target: 'esnext', transform: { react: { pragma: 'element' } } };
  const { code } = transformSync(text, { jsc, module: { type: 'commonjs' }, swcrc: false });
  const known = { seqfuse: library, 'seqfuse/internal': internal, ...modules };
  const exports = {};
  new Function('exports', 'require', code)(exports, (name) => known[name]);
  return exports;
}

/** The names that a module uses and does not declare. */
export function globalsIn(text) {
  const { program } = peers['oxc-parser'].parseSync('app.js', text, { astType: 'ts', range: true });
  const { globalScope } = peers['@typescript-eslint/scope-manager'].analyze(program, { sourceType: 'module', lib: [] });
  return globalScope.through.map(({ identifier }) => identifier.name);
}

const NAMES = Object.keys(library);

/** A module that imports every name of the library that `body` has. */
export function moduleOf(body) {
  const words = new Set(body.match(/(?<![\w.]|[^.]\.)\w+|(?<=\.\.\.)\w+/g));
  return `import { ${NAMES.filter((name) => words.has(name)).join(', ')} } from 'seqfuse';\n${body}`;
}

/** A function's text as two functions, `plain` and `fused`, and the sites in it. */
export function bothWays(fn, language = 'js', respell = (text) => text) {
  const text = respell(moduleOf(`export default ${fn};`));
  const { sites, code } = fuse(text, language);
  return { sites, code, plain: load(text, language).default, fused: load(code, language).default };
}
