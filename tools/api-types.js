// The types that the reference's signatures name, so that each can be looked up.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { parseFile } from './syntax.js';

const isTypeDeclaration = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

/** The names of the types that `node` mentions, as in `Stage<T, U>` or `extends MapOptions`. */
function namesUsedIn(node) {
  const names = [];
  const visit = (child) => {
    if (ts.isTypeReferenceNode(child)) names.push(child.typeName.getText());
    if (ts.isExpressionWithTypeArguments(child)) names.push(child.expression.getText());
    if (!ts.isBlock(child)) ts.forEachChild(child, visit);
  };
  visit(node);
  return names;
}

/** An interface that only adds methods to a class, as `Seq` does, says nothing by itself. */
function isPartOfClass({ name, parent }) {
  const declared = parent.statements.flatMap((node) => node.declarationList?.declarations ?? node);
  return declared.some((node) => !isTypeDeclaration(node) && node.name?.text === name.text);
}

function readDeclarations() {
  const files = readdirSync('lib', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const statements = files.sort().flatMap((path) => parseFile(`lib/${path}`).statements);
  return statements.filter((node) => isTypeDeclaration(node) && !isPartOfClass(node));
}

let declarations;

function isImported(name, file) {
  const importsOf = ({ importClause }) => importClause?.namedBindings?.elements ?? [];
  return file.statements.flatMap(importsOf).some((imported) => imported.name.text === name);
}

/** Undefined for a type parameter, a class or a built-in type. */
function declarationOf(name, file) {
  declarations ??= readDeclarations();
  const candidates = declarations.filter((node) => node.name.text === name);
  const own = candidates.find((node) => node.getSourceFile().text === file.text);
  if (own || !isImported(name, file)) return own;
  return candidates.find(({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword));
}

/** The declarations of our own types that these syntax nodes name. */
export function typesIn(nodes) {
  const typesOf = (node) => namesUsedIn(node).flatMap((name) => declarationOf(name, node.getSourceFile()) ?? []);
  return [...new Set(nodes.flatMap(typesOf))];
}

/** These types, and the ones that they name in turn, in the order of the alphabet. */
export function typesReachedFrom(types) {
  const reached = new Set(types);
  for (const type of reached) typesIn([type]).forEach((named) => reached.add(named));
  return [...reached].sort((a, b) => a.name.text.localeCompare(b.name.text, 'en'));
}

export function descriptionOf(type) {
  return ts.getTextOfJSDocComment(type.jsDoc?.at(-1).comment);
}

export const definitionOf = (type) => type.getText().replace(/^export /, '');
