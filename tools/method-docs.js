// A method's hover doc is that of the free function of the same name. The build copies it into the declarations.
import ts from 'typescript';
import { asyncOperations, syncOperations } from './doc-comments.js';

const SOURCES = /^(of|range|generate|repeat|iterate|defer|entries|tokenized|merge)$/;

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
    if (SOURCES.test(calleeOf(node))) return `${isAsync ? 'AsyncSeq' : 'Seq'}.${withChildren(node)}`;
    if (calleeOf(node) !== 'pipe') return withChildren(node);
    const [source, ...steps] = node.arguments;
    const start = SOURCES.test(calleeOf(source))
      ? rewritten(source)
      : `${isAsync ? 'asyncSeq' : 'seq'}(${rewritten(source)})`;
    return [start, ...steps.map(withChildren)].join('.');
  }

  return withChildren(file);
}

/** The doc of each method of `Seq` or `AsyncSeq`, by name. A lifted operation's example would be the synchronous one. */
export function methodDocs(isAsync) {
  const docOf = (hasExample) => (doc) => [doc.name, { ...doc, example: hasExample && chained(doc.example, isAsync) }];
  return new Map([...syncOperations().map(docOf(!isAsync)), ...(isAsync ? asyncOperations().map(docOf(true)) : [])]);
}

function commentOf({ description, example }) {
  const lines = [description, ...(example ? ['@example', example] : [])].join('\n').split('\n');
  return `*\n${lines.map((line) => ` * ${line}\n`).join('')} `;
}

/** A transformer of declaration files. */
export function withMethodDocs(context) {
  return (file) => {
    if (!/(seq|methods\.generated)\.ts$/.test(file.fileName)) return file;
    const docs = methodDocs(file.fileName.includes('lib/async/'));
    function visit(node) {
      const doc = ts.isMethodSignature(node) && docs.get(node.name.text);
      if (!doc) return ts.visitEachChild(node, visit, context);
      return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, commentOf(doc), true);
    }
    return visit(file);
  };
}
