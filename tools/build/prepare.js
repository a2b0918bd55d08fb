// Edits each file of lib on its way into the bundle.
import { basename } from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import { parseFile } from '../syntax.js';

/**
 * esbuild drops comments along with the white space. So a pure call is written `PURE_MARKER__(f)(…)`, and the name is
 * replaced afterwards by the comment, which has the same length and so leaves the source map right.
 */
export const PURE_MARKER = 'PURE_MARKER__';
export const PURE_COMMENT = '/*@__PURE__*/';

const PURE_CALL = `${PURE_COMMENT} ${PURE_MARKER}(() => `;

/** True for an expression that every bundler already knows to have no effect. */
function isPlainlyPure(node) {
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isPlainlyPure);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isPlainlyPure);
  if (ts.isPropertyAssignment(node)) return !ts.isComputedPropertyName(node.name) && isPlainlyPure(node.initializer);
  if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
  if (ts.isAsExpression(node)) return isPlainlyPure(node.expression);
  const isKeyword = [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(node.kind);
  return (
    isKeyword ||
    [ts.isFunctionLike, ts.isLiteralExpression, ts.isIdentifier, ts.isShorthandPropertyAssignment].some((is) =>
      is(node),
    )
  );
}

function markValue(value, editor) {
  if (!value || isPlainlyPure(value)) return;
  const isSimpleCall =
    ts.isCallExpression(value) && ts.isIdentifier(value.expression) && value.arguments.every(isPlainlyPure);
  if (isSimpleCall)
    editor.appendLeft(value.getStart(), `${PURE_COMMENT} ${PURE_MARKER}(`).appendLeft(value.expression.end, ')');
  else editor.appendLeft(value.getStart(), `${PURE_CALL}(`).prependRight(value.end, '))()');
}

/** A computed key, a static block or a base class may each have an effect, as far as a bundler can tell. */
function markClass(node, editor) {
  const mayHaveEffect = (member) =>
    ts.isClassStaticBlockDeclaration(member) || (member.name && ts.isComputedPropertyName(member.name));
  if (
    !node.members.some(mayHaveEffect) &&
    !node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
  )
    return;
  const exported = node.getText().startsWith('export') ? 'export ' : '';
  const name = node.name.text;
  editor.overwrite(node.getStart(), node.name.end, `${exported}const ${name} = ${PURE_CALL}class ${name}`);
  editor.appendLeft(node.end, ')();');
}

/** Many files end up in one chunk, so a user's bundler can drop an unused declaration only if it is marked as pure. */
function markPure(file, editor) {
  for (const statement of file.statements) {
    if (ts.isExpressionStatement(statement))
      throw new Error(`${file.fileName}: no bundler could drop ${statement.getText()}`);
    if (ts.isClassDeclaration(statement)) markClass(statement, editor);
    for (const { initializer } of statement.declarationList?.declarations ?? []) markValue(initializer, editor);
  }
}

/** Only loop text is written over several lines. No minifier touches the indentation inside a string. */
function unindent(node, editor) {
  for (const { 0: space, index } of node.getText().matchAll(/\n\s*/g)) {
    editor.update(node.getStart() + index, node.getStart() + index + space.length, ' ');
  }
}

/** The `emit…` methods, and the facts that only the plugin reads. The plugin always loads the full build. */
const FOR_WRITING_LOOPS = /^(emit[A-Z]\w*|classify|samples|readsEmptiness)$/;

const isForWritingLoops = (node) =>
  ts.isObjectLiteralExpression(node.parent) && FOR_WRITING_LOOPS.test(node.name?.getText());

function dropProperty(node, editor) {
  const hasComma = node.getSourceFile().text[node.end] === ',';
  editor.remove(node.getStart(), node.end + Number(hasComma));
}

/** The text of a file, with a source map. Without its `emit…` methods, nothing is left that uses the loop writer. */
export function prepared(path, { isLean }) {
  const file = parseFile(path);
  const editor = new MagicString(file.text);

  function visit(node) {
    if (isLean && isForWritingLoops(node)) return void dropProperty(node, editor);
    if (ts.isTemplateLiteralToken(node)) unindent(node, editor);
    ts.forEachChild(node, visit);
  }
  ts.forEachChild(file, visit);
  markPure(file, editor);
  // A source is a URL, in which the drive of a Windows path would read as a scheme.
  const map = editor.generateMap({ source: basename(path), hires: 'boundary' });
  return `${editor}\n//# sourceMappingURL=${map.toUrl()}`;
}
