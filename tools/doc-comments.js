// Reads the doc comments and signatures in lib.
import ts from 'typescript';
import { filesIn } from './internal-entry.js';
import { parseFile, signaturesIn } from './syntax.js';

function parse(comment) {
  const text = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  const [description, ...tags] = text.split(/^@/m);
  const tag = (name) =>
    tags
      .find((entry) => entry.startsWith(name))
      ?.slice(name.length)
      .trim();
  const notes = tags.filter((entry) => /^(param|throws)/.test(entry)).map((entry) => `@${entry.trim()}`);
  return { description: description.trim(), example: tag('example'), memory: tag('memory'), notes };
}

/** A function's signatures. Where there are overloads, the implementation is not public. */
function signaturesOf(node, source) {
  if (ts.isVariableDeclaration(node)) return node.type && signaturesIn(node.type);
  if (!ts.isFunctionDeclaration(node)) return;
  const all = source.statements.filter(
    (other) => ts.isFunctionDeclaration(other) && other.name.text === node.name.text,
  );
  return all.length > 1 ? all.filter(({ body }) => !body) : all;
}

function commentNodesIn(source) {
  const found = [];
  function visit(node) {
    found.push(...(node.jsDoc ?? []));
    ts.forEachChild(node, visit);
  }
  visit(source);
  return found;
}

function commentsIn(file) {
  const source = parseFile(file);
  return commentNodesIn(source).map((comment) => {
    const node = ts.isVariableStatement(comment.parent)
      ? comment.parent.declarationList.declarations[0]
      : comment.parent;
    return {
      file,
      node,
      name: node.name?.getText(),
      signatures: signaturesOf(node, source),
      ...parse(comment.getText()),
    };
  });
}

let comments;

/** Every doc comment in lib. Those of free functions have `signatures`. */
export function docComments() {
  comments ??= filesIn('lib').flatMap(commentsIn);
  return comments;
}

/** The operations that an index file exports by name, in its order, each with its doc comment. */
export function operationsOf(index) {
  return parseFile(index).statements.flatMap(({ exportClause, moduleSpecifier }) => {
    if (!exportClause) return [];
    const file = new URL(moduleSpecifier.text.replace(/js$/, 'ts'), `file:///${index}`).pathname.slice(1);
    return exportClause.elements.map(({ name: { text: name } }) => {
      const comment = docComments().find((found) => found.file === file && found.name === name);
      if (!comment?.example) throw new Error(`${name} in ${file} has no doc comment with an example`);
      return { ...comment, role: /\/(source|stage|terminal)s\//.exec(file)[1] };
    });
  });
}

const known = {};

export const syncOperations = () => (known.sync ??= operationsOf('lib/operations.ts'));

/** Those that the async side defines itself. It lifts the rest. */
export const asyncOperations = () => (known.async ??= operationsOf('lib/async/operations.ts'));
