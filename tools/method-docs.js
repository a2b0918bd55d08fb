// A method's hover doc is that of the free function of the same name. The build copies it into the declarations.
import ts from 'typescript';
import { asyncOperations, syncOperations } from './doc-comments.js';

const isSource = (name) =>
  [...syncOperations(), ...asyncOperations()].some(
    (operation) => operation.name === name && operation.role === 'source',
  );

/** Rewrites `pipe(source, a(), b())` as `seq(source).a().b()`, and a source as a static method. */
function chained(example, isAsync) {
  const file = ts.createSourceFile('example.ts', example, ts.ScriptTarget.Latest, true);
  const calleeOf = (node) =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) ? node.expression.text : '';

  function withChildren(node) {
    let [text, from] = ['', node === file ? 0 : node.getStart()];
    ts.forEachChild(node, (child) => {
      text += example.slice(from, child.getStart()) + rewritten(child);
      from = child.end;
    });
    return text + example.slice(from, node.end);
  }

  function rewritten(node) {
    if (isSource(calleeOf(node))) return `${isAsync ? 'AsyncSeq' : 'Seq'}.${withChildren(node)}`;
    if (calleeOf(node) !== 'pipe') return withChildren(node);
    const [source, ...steps] = node.arguments;
    const start = isSource(calleeOf(source))
      ? rewritten(source)
      : `${isAsync ? 'asyncSeq' : 'seq'}(${rewritten(source)})`;
    return [start, ...steps.map(withChildren)].join('.');
  }

  return withChildren(file);
}

/**
 * The doc of each method of `Seq` or `AsyncSeq`, by name. A lifted operation's example would be the synchronous one.
 */
export function methodDocs(isAsync) {
  const docOf = (hasExample) => (doc) => [doc.name, { ...doc, example: hasExample && chained(doc.example, isAsync) }];
  return new Map([...syncOperations().map(docOf(!isAsync)), ...(isAsync ? asyncOperations().map(docOf(true)) : [])]);
}

function commentOf({ description, notes, example }) {
  const lines = [description, ...notes, ...(example ? ['@example', example] : [])].join('\n').split('\n');
  return `*\n${lines.map((line) => ` * ${line}\n`).join('')} `;
}

/** A transformer of declaration files, which gives each generated method and function its doc comment. */
export function withMethodDocs(context) {
  return (file) => {
    if (!/(methods|operations)\.generated\.ts$/.test(file.fileName)) return file;
    const docs = methodDocs(file.fileName.includes('lib/async/'));

    function visit(node) {
      const declared = ts.isVariableStatement(node)
        ? node.declarationList.declarations[0]
        : ts.isMethodSignature(node) && node;
      const doc = declared && docs.get(declared.name.text);
      if (!doc) return ts.visitEachChild(node, visit, context);
      return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, commentOf(doc), true);
    }
    return visit(file);
  };
}
