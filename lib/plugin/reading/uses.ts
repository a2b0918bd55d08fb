// Finds a module's calls, and the places where the language or a built-in reads an iterable at once, and only once.
import type { CallExpression, NewExpression, Node, Program } from 'oxc-parser';
import type { Peers } from '../peers.js';
import { visit } from '../visit.js';
import { bare, memberOf } from './expressions.js';
import type { Scopes } from './scopes.js';

/**
 * How a pipeline without a terminal is read: `loop` takes its items one by one, and `spread` takes them all at once.
 */
export type Consumer = 'loop' | 'spread';

export interface Uses {
  /** Every call in the module. An outer call comes before the calls inside it. */
  readonly calls: readonly CallExpression[];
  /**
   * True inside a Vue macro such as `defineProps`. Vue moves those arguments out of `<script setup>`, where they could
   * not reach the functions that the plugin adds.
   */
  readonly isInMacro: (expression: Node) => boolean;
  readonly consumerOf: (expression: Node) => Consumer | undefined;
}

/** `new Map` and its like may throw at a bad item halfway, so they must get their items one by one. */
const BUILT_INS = new Map<string | undefined, Consumer>([
  ['Array.from', 'spread'],
  ['new Set', 'loop'],
  ['new Map', 'loop'],
  ['Object.fromEntries', 'loop'],
]);

const VUE_MACRO = /^(define(Props|Emits|Model|Options)|withDefaults)$/;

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

  visit(program, peers, {
    CallExpression(node) {
      calls.push(node);
      noteArguments(node);
    },
    NewExpression: noteArguments,
    ArrayExpression: ({ elements }) => noteSpreads(elements),
    ForOfStatement: (node) => void (node.await || note(node.right, 'loop')),
    VariableDeclarator: ({ id, init }) => void (id.type === 'ArrayPattern' && init && note(init, 'loop')),
    YieldExpression: ({ delegate, argument }) => void (delegate && note(argument!, 'loop')),
  });
  const macros = calls.filter(
    ({ callee }) => callee.type === 'Identifier' && VUE_MACRO.test(callee.name) && !declarationOf(callee),
  );
  const isInMacro = ({ start, end }: Node) => macros.some((macro) => macro.start < start && end < macro.end);
  return { calls, isInMacro, consumerOf: (expression) => uses.get(expression) };
}
