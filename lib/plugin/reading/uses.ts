// Finds a module's calls, and the places where the language or a built-in reads an iterable at once, and only once.
import type { CallExpression, NewExpression, Node, Program } from 'oxc-parser';
import type { Peers } from '../peers.js';
import { bare, memberOf } from './expressions.js';
import type { Scopes } from './scopes.js';

/** How the items of a pipeline without a terminal are read: one by one, or all before anything else happens. */
export type Consumer = 'loop' | 'spread';

export interface Uses {
  /** Every call, each before those inside it. */
  readonly calls: readonly CallExpression[];
  readonly consumerOf: (expression: Node) => Consumer | undefined;
}

/** Those that take pairs may refuse one halfway. */
const BUILT_INS = new Map<string | undefined, Consumer>([
  ['Array.from', 'spread'],
  ['new Set', 'loop'],
  ['new Map', 'loop'],
  ['Object.fromEntries', 'loop'],
]);

export function findUses(program: Program, { declarationOf }: Scopes, peers: Peers): Uses {
  const calls: CallExpression[] = [];
  const uses = new Map<Node, Consumer>();
  const note = (expression: Node, use: Consumer) => void uses.set(bare(expression), use);

  function noteSpreads(elements: readonly (Node | null)[]): void {
    for (const element of elements) if (element?.type === 'SpreadElement') note(element.argument, 'spread');
  }

  function builtInOf({ type, callee }: CallExpression | NewExpression): string | undefined {
    const member = type === 'CallExpression' ? memberOf(callee) : undefined;
    const global = type === 'CallExpression' ? member?.object : bare(callee);
    if (global?.type !== 'Identifier' || declarationOf(global)) return;
    return member ? `${global.name}.${member.name}` : `new ${global.name}`;
  }

  function noteArguments(node: CallExpression | NewExpression): void {
    const use = node.arguments.length === 1 && BUILT_INS.get(builtInOf(node));
    if (use) note(node.arguments[0]!, use);
    noteSpreads(node.arguments);
  }

  new peers['oxc-parser'].Visitor({
    CallExpression(node) {
      calls.push(node);
      noteArguments(node);
    },
    NewExpression: noteArguments,
    ArrayExpression: ({ elements }) => noteSpreads(elements),
    ForOfStatement: (node) => void (node.await || note(node.right, 'loop')),
    VariableDeclarator: ({ id, init }) => void (id.type === 'ArrayPattern' && init && note(init, 'loop')),
    YieldExpression: ({ delegate, argument }) => void (delegate && note(argument!, 'loop')),
  }).visit(program);
  return { calls, consumerOf: (expression) => uses.get(expression) };
}
