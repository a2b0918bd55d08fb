// Resolves a module's names by scope.
import type { Node, Program } from 'oxc-parser';
import type { Peers } from '../peers.js';
import { visit } from '../visit.js';
import { bare } from './expressions.js';
import { findVariables, type Variables } from './variables.js';

export interface Declaration {
  /** The node that declares the name, such as an import's specifier or a variable's declarator. */
  readonly node: Node;
  /** The import or variable statement that contains `node`, if any. */
  readonly statement: Node | null;
}

export interface Scopes extends Variables {
  /** Where a name is declared. Undefined for a global, and for an expression that is not a name. */
  readonly declarationOf: (expression: Node) => Declaration | undefined;
  readonly declaresAtTop: (name: string) => boolean;
  /**
   * The variables of `outer` that the functions `inner` capture. Undefined if passing them as parameters could behave
   * differently.
   */
  readonly capturedBy: (inner: readonly Node[], outer: Node) => string[] | undefined;
  /** True for an arrow whose first closure can stand in for all later ones, without keeping any data alive. */
  readonly isReusable: (arrow: Node) => boolean;
}

/**
 * The expressions that have a type assertion around them. scope-manager misses some assignments to those, such as `(x
 * satisfies T) = 1`, so each counts as possibly assigned.
 */
function assertedIn(program: Program, peers: Peers): Set<unknown> {
  const asserted = new Set<Node>();
  const note = (node: Node) => void asserted.add(bare(node));
  visit(program, peers, {
    TSAsExpression: note,
    TSSatisfiesExpression: note,
    TSNonNullExpression: note,
    TSTypeAssertion: note,
  });
  return asserted;
}

/**
 * Matches the ways in which an arrow can capture something without naming a variable. JSX is one, as it may compile to
 * a call of a local `h`. A false match in a string or a comment only means that the arrow is not reused.
 */
const IMPLICIT_CAPTURE = /\b(this|arguments|super|eval|target)\b|#|<\/|\/>/;

export function resolveNames(program: Program, code: string, peers: Peers): Scopes {
  const manager = peers['@typescript-eslint/scope-manager'].analyze(program as never, {
    sourceType: 'module',
    childVisitorKeys: peers['oxc-parser'].visitorKeys,
    lib: [],
  });
  const { scopes } = manager;
  const declarations = new Map<unknown, Declaration>();
  for (const { identifier, resolved } of scopes.flatMap(({ references }) => references)) {
    // A type may share its name with a value.
    const definition = resolved?.defs.find(({ isVariableDefinition }) => isVariableDefinition);
    if (definition) declarations.set(identifier, { node: definition.node, statement: definition.parent } as never);
  }
  const top = scopes.find(({ type }) => (type as string) === 'module')!;

  let asserted: Set<unknown> | undefined;

  function capturedBy(inner: readonly Node[], outer: Node): string[] | undefined {
    const { variables, through } = manager.acquire(outer as never)!;
    const users = inner.map((node) => manager.acquire(node as never)!);
    const used = new Set(users.flatMap((scope) => scope.through.map(({ resolved }) => resolved)));
    const captured = variables.filter((variable) => variable.isValueVariable && used.has(variable));
    const isConstant = captured
      .flatMap(({ references }) => references)
      .every((use) => !use.isWrite() && !(asserted ??= assertedIn(program, peers)).has(use.identifier));
    const clashes = captured.some(({ name }) => users.some(({ set }) => set.has(name)));
    const hasEval = through.some(({ identifier }) => identifier.name === 'eval');
    if (isConstant && !clashes && !hasEval) return captured.map(({ name }) => name);
  }

  /**
   * A reused closure lives for ever, and V8 lets it keep alive each variable of the functions around it that any
   * closure captures. So an arrow is reused only if those functions have no captured variable.
   */
  function isReusable(arrow: Node): boolean {
    let outermost = arrow;
    for (let scope = manager.acquire(arrow as never)!.upper!; scope !== top; scope = scope.upper!) {
      const { variables, variableScope, block } = scope;
      const isCaptured = variables.some(({ references }) =>
        references.some((use) => use.from.variableScope !== variableScope),
      );
      if (isCaptured) return false;
      outermost = block as never;
    }
    return !IMPLICIT_CAPTURE.test(code.slice(outermost.start, outermost.end));
  }

  const declaresAtTop = (name: string) => top.set.has(name);
  const declarationOf = (node: Node) => declarations.get(node);
  return { declarationOf, declaresAtTop, capturedBy, isReusable, ...findVariables(program, manager) };
}
