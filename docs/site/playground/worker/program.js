// Turns the text in the editor into a function that reports the value of each top-level expression.
import { parse } from 'acorn';
import { transform } from 'sucrase';

const AsyncFunction = (async () => {}).constructor;

/** The name under which the program's own text calls its host. */
const HOST = '$playground';

/** The name of the program in a stack trace, and how many lines the function's own heading adds before its text. */
const SCRIPT_NAME = 'playground-program';
const HEADING_LINES = 2;
const LINE_IN_TRACE = new RegExp(`${SCRIPT_NAME}:(\\d+):`);

function importText({ source, specifiers }) {
  const from = JSON.stringify(source.value);
  const declaration = ({ type, local, imported }) => {
    const name = type === 'ImportNamespaceSpecifier' ? undefined : (imported?.name ?? 'default');
    return `const ${local.name} = ${HOST}.load(${from}, ${JSON.stringify(name)});`;
  };
  return specifiers.map(declaration).join(' ');
}

function expressionText(statement, script, isLast) {
  const { expression, loc, end } = statement;
  const text = script.slice(expression.start, expression.end);
  const comment = /^ *\/\/ (=>|throws)/.exec(script.slice(end))?.[1];
  const place = JSON.stringify({ line: loc.start.line, isLast, isExpected: comment === '=>' });
  const report = `${isLast ? 'await ' : ''}${HOST}.report((${text}), ${place});`;
  // The manual shows errors in the middle of an example, which then goes on.
  return comment === 'throws' ? `try { ${report} } catch (error) { ${HOST}.reportError(error); }` : report;
}

/** Nobody wants to see the value of an assignment, or the number of a timer. */
function isOnlyForEffect({ type, callee }) {
  return (
    ['AssignmentExpression', 'UpdateExpression'].includes(type) || ['setTimeout', 'setInterval'].includes(callee?.name)
  );
}

function statementText(statement, script, isLast) {
  const { type, declaration, expression, start, end } = statement;
  if (type === 'ImportDeclaration') return importText(statement);
  if (type.startsWith('Export')) return declaration ? script.slice(declaration.start, end) : '';
  if (type === 'ExpressionStatement' && !isOnlyForEffect(expression)) return expressionText(statement, script, isLast);
  return script.slice(start, end);
}

/** For each line of a statement's new text, the line of the editor that it comes from. */
function editorLinesOf(statement, text) {
  const { expression, declaration } = statement;
  const firstLine = (expression || declaration || statement).loc.start.line;
  return text.split('\n').map((_, offset) => firstLine + offset);
}

/**
 * Throws a SyntaxError if `code` is not TypeScript. `globals` are the names that it may use without an import. Gives `run`,
 * whose host has `load`, `enter`, `report` and `reportError`, and `lineOf`, which finds an error's line if its stack tells.
 */
export function compileProgram(code, globals) {
  // Sucrase drops the types, and keeps every line where it is.
  const script = transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
  const { body } = parse(script, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  const isImport = ({ type }) => type === 'ImportDeclaration';
  const statements = [...body.filter(isImport), ...body.filter((statement) => !isImport(statement))];
  const texts = statements.map((statement) => {
    const { start, end } = statement.loc;
    return `${HOST}.enter(${start.line}, ${end.line}); ${statementText(statement, script, statement === body.at(-1))};`;
  });
  const editorLines = statements.flatMap((statement, index) => editorLinesOf(statement, texts[index]));
  // The block lets the program declare a name that is also among the globals.
  const text = `'use strict'; { ${texts.join('\n')} }\n//# sourceURL=${SCRIPT_NAME}`;
  const program = new AsyncFunction(HOST, ...Object.keys(globals), text);
  return {
    run: (host) => program(host, ...Object.values(globals)),
    lineOf(error) {
      const innermost = error instanceof Error && LINE_IN_TRACE.exec(error.stack);
      return innermost ? editorLines[innermost[1] - HEADING_LINES - 1] : undefined;
    },
  };
}
