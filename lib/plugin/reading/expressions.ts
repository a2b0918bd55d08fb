import type { Node } from 'oxc-parser';

/** An expression without the brackets and type assertions around it. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

/** The two sides of `object.name`. */
export function memberOf(expression: Node): { object: Node; name: string } | undefined {
  const node = bare(expression);
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return;
  return { object: bare(node.object), name: node.property.name };
}
