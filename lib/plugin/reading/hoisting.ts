// Moves callbacks out of a nested pipeline. Otherwise they are new closures for each outer item, which costs more than
// a short inner loop does. The variables that they captured become their first parameters:
//
//   flatMap((x) => seq(ys).map((y) => x * y))   becomes   (x) => [ys, x], (x, y) => x * y
import type { Node } from 'oxc-parser';
import type { Module } from './module.js';
import { argumentsIn, type Hoisting, type Pipeline, type Argument } from './pipeline.js';

function isMovable({ node, isOnlyCalled, inner, leading, kept }: Argument): boolean {
  if (inner || leading || kept) return false;
  if (node.type === 'Literal') return !('regex' in node);
  return !!isOnlyCalled && node.type === 'ArrowFunctionExpression' && !node.async && !node.typeParameters;
}

/**
 * Moves the trailing callbacks and literals of `inner` out of `arrow`, the `flatMap` callback that returns it. Gives
 * undefined if no callback can move without changing what a name means. `nameFor` makes a variable for each captured
 * parameter of `arrow`.
 */
export function hoist(arrow: Node, inner: Pipeline, module: Module, nameFor: () => string): Hoisting | undefined {
  if (arrow.type !== 'ArrowFunctionExpression' || arrow.body !== inner.node) return;
  const all = argumentsIn(inner);
  const moved = all.slice(all.findLastIndex((argument) => !isMovable(argument)) + 1);
  const arrows = moved.filter(({ node }) => node.type !== 'Literal');
  const captured = arrows.length > 0 && module.capturedBy(arrows.map(({ node }) => node), arrow); // prettier-ignore
  if (!captured) return;
  const variables = captured.map(nameFor);
  for (const argument of moved) argument.leading = arrows.includes(argument) ? variables : [];
  return { moved, captured, variables };
}
