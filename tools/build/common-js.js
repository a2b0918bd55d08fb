// Turns a module that esbuild has written into CommonJS. esbuild cannot share chunks between CommonJS entries, and its
// own conversion would put a getter behind every use of an import. Lines stay where they are, so one map serves both.
import MagicString from 'magic-string';
import ts from 'typescript';
import { parse } from '../syntax.js';

const localOf = ({ propertyName, name }) => (propertyName ?? name).text;

const propertyFor = (key, variable) => (key === variable ? key : `${key}: ${variable}`);

function requireFor({ importClause, moduleSpecifier }) {
  const call = `require("${moduleSpecifier.text}")`;
  const { name, namedBindings } = importClause ?? {};
  // A default import is always of one of Node's own modules.
  const whole = name ?? namedBindings?.name;
  const names = namedBindings?.elements?.map((element) => propertyFor(localOf(element), element.name.text));
  return (
    [whole && `const ${whole.text} = ${call};`, names && `const { ${names.join(', ')} } = ${call};`]
      .filter(Boolean)
      .join(' ') || `${call};`
  );
}

function exportsFor({ exportClause: { elements } }) {
  const properties = elements.map((element) => propertyFor(element.name.text, localOf(element)));
  return `module.exports = { ${properties.join(', ')} }; Object.defineProperty(module.exports, "__esModule", { value: true });`;
}

export function asCommonJs(code) {
  const editor = new MagicString(code);
  for (const statement of parse(code).statements) {
    const convert = ts.isImportDeclaration(statement) ? requireFor : ts.isExportDeclaration(statement) && exportsFor;
    const lineBreaks = statement.getText().replace(/[^\n]/g, '');
    if (convert) editor.update(statement.getStart(), statement.end, convert(statement) + lineBreaks);
  }
  return `"use strict"; ${editor}`;
}
