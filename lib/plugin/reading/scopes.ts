// Resolves a module's names by scope.
import type { Node, Program } from 'oxc-parser';
import type { Peers } from '../peers.js';

export interface Declaration {
  /** What declares the one name, such as an import's specifier or a variable's declarator. */
  readonly node: Node;
  /** The import or variable statement around that, if any. */
  readonly statement: Node | null;
}

export interface Scopes {
  /** Undefined for a global, and for what is no name. */
  readonly declarationOf: (expression: Node) => Declaration | undefined;
  readonly declaresAtTop: (name: string) => boolean;
}

export function resolveNames(program: Program, peers: Peers): Scopes {
  const { scopes } = peers['@typescript-eslint/scope-manager'].analyze(program as never, {
    sourceType: 'module',
    childVisitorKeys: peers['oxc-parser'].visitorKeys,
    lib: [],
  });
  const declarations = new Map<unknown, Declaration>();
  for (const { identifier, resolved } of scopes.flatMap(({ references }) => references)) {
    // A type may share its name with a value.
    const definition = resolved?.defs.find(({ isVariableDefinition }) => isVariableDefinition);
    if (definition) declarations.set(identifier, { node: definition.node, statement: definition.parent } as never);
  }
  const top = scopes.find(({ type }) => (type as string) === 'module')!;
  return { declarationOf: (node) => declarations.get(node), declaresAtTop: (name) => top.set.has(name) };
}
