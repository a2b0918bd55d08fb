// Small helpers for reading TypeScript.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export const parse = (text, name = 'text.ts') => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

export const parseFile = (file) => parse(readFileSync(file, 'utf8'), file);

/** The text of a node, with `replace(child)` in place of each descendant for which that gives a string. */
export function textOf(node, replace) {
  const { text } = node.getSourceFile();
  let [result, from] = ['', node.getStart()];
  ts.forEachChild(node, (child) => {
    result += text.slice(from, child.getStart()) + (replace(child) ?? textOf(child, replace));
    from = child.end;
  });
  return result + text.slice(from, node.end);
}

/** The call signatures of a function type, or of an object type with overloads. */
export const signaturesIn = (type) => (type.members ?? [type]).filter(ts.isFunctionLike);
