import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

function parse(comment) {
  const text = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  const [description, ...tags] = text.split(/^@/m);
  const tag = (name) =>
    tags
      .find((entry) => entry.startsWith(name))
      ?.slice(name.length)
      .trim();
  return { description: description.trim(), example: tag('example'), memory: tag('memory') };
}

/** A function's declarations without their bodies. Where there are overloads, the implementation is not public. */
function signaturesOf(name, source) {
  const declarations = source.statements.filter((node) => ts.isFunctionDeclaration(node) && node.name.text === name);
  const overloads = declarations.filter((node) => !node.body);
  return (overloads.length > 0 ? overloads : declarations).map((node) =>
    source.text.slice(node.name.getStart(), node.type?.end ?? node.parameters.end).replace(/\s+/g, ' '),
  );
}

function commentsIn(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  const walk = (node) => [node, ...node.getChildren().flatMap(walk)];
  return walk(source)
    .filter(ts.isJSDoc)
    .map((comment) => {
      const name = comment.parent.name?.getText();
      const signatures = ts.isFunctionDeclaration(comment.parent) ? signaturesOf(name, source) : undefined;
      return { file, name, signatures, ...parse(comment.getText()) };
    });
}

/** Every doc comment in lib. Those of free functions have `signatures`. */
export function docComments() {
  const files = readdirSync('lib', { recursive: true }).filter((path) => path.endsWith('.ts'));
  return files.sort().flatMap((path) => commentsIn(`lib/${path.replaceAll('\\', '/')}`));
}
