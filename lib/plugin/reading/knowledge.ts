// What can be told of a value from the expression that gives it.
import type { Node } from 'oxc-parser';
import { bare } from './expressions.js';
import type { Module } from './module.js';
import type { Knowledge } from './pipeline.js';

const GLOBAL_CONSTANTS = new Map([['undefined', undefined], ['Infinity', Infinity], ['NaN', NaN]]); // prettier-ignore

const literal = (value: unknown): Knowledge => ({ isInert: true, literal: { value } });

/** What is known of a literal or a function that is written in place. Undefined for any other expression. */
function ofConstant(node: Node): Knowledge | undefined {
  if (node.type === 'Literal') return 'regex' in node ? { isInert: true } : literal(node.value);
  if (node.type === 'FunctionExpression') return { isInert: true, arity: Infinity };
  if (node.type === 'ArrowFunctionExpression') {
    return { isInert: true, arity: node.params.at(-1)?.type === 'RestElement' ? Infinity : node.params.length };
  }
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const value = ofConstant(bare(node.argument))?.literal?.value;
    if (typeof value === 'number') return literal(-value);
  }
}

function ofName(node: Node & { name: string }, module: Module): Knowledge {
  const declaration = module.declarationOf(node);
  if (!declaration) {
    return GLOBAL_CONSTANTS.has(node.name)
      ? literal(GLOBAL_CONSTANTS.get(node.name))
      : { isInert: node.name in globalThis };
  }
  const { node: declarator, statement } = declaration;
  const isConstant = statement?.type === 'VariableDeclaration' && statement.kind === 'const' && !statement.declare;
  const isWhole = declarator.type === 'VariableDeclarator' && declarator.id.type === 'Identifier';
  const value = isConstant && isWhole ? declarator.init : undefined;
  return (value && ofConstant(bare(value))) ?? { isInert: true };
}

export function knowledgeOf(expression: Node, module: Module): Knowledge {
  const node = bare(expression);
  if (node.type === 'Identifier') return ofName(node, module);
  if (node.type === 'ArrayExpression') {
    return { isInert: node.elements.every((element) => !element || knowledgeOf(element, module).isInert) };
  }
  return ofConstant(node) ?? { isInert: false };
}

/** The expression that an arrow function always returns. */
export function returnedBy(expression: Node): Node | undefined {
  const node = bare(expression);
  if (node.type !== 'ArrowFunctionExpression' || node.async) return;
  if (node.body.type !== 'BlockStatement') return node.body;
  const statements = node.body.body;
  const last = statements.at(-1);
  const isStraight = statements
    .slice(0, -1)
    .every(({ type }) => /^(VariableDeclaration|ExpressionStatement)$/.test(type));
  return (isStraight && last?.type === 'ReturnStatement' && last.argument) || undefined;
}

/**
 * Guesses whether a `flatMap` callback returns a pipeline. It may if the callback, or the function whose result it
 * returns, is imported from another module or calls the library.
 */
export function mayReturnSequence(callback: Node, module: Module): boolean {
  const returned = returnedBy(callback);
  const result = returned && bare(returned);
  const declaration = module.declarationOf(bare(result?.type === 'CallExpression' ? result.callee : callback));
  if (!declaration) return false;
  const { node, statement } = declaration;
  if (statement?.type === 'ImportDeclaration') return statement.source.value !== 'seqfuse';
  // The name is a parameter of a function around the callback, so nothing is known of its value.
  if (node.start <= callback.start && callback.end <= node.end) return false;
  return module.calls.some((call) => call.start > node.start && call.end <= node.end && module.exportOf(call.callee));
}
