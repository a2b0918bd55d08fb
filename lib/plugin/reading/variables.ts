// Finds the variables that may hold a pipeline or a step, with every use of each.
import type { Reference, ScopeManager } from '@typescript-eslint/scope-manager';
import type { CallExpression, Node, Program } from 'oxc-parser';
import { bare } from './expressions.js';

/** A `const` or `let` whose value is the result of a call. */
export interface Variable {
  readonly name: string;
  readonly value: CallExpression;
  /** Each mention of its name, apart from the declaration. */
  readonly uses: readonly Node[];
  readonly isAtTop: boolean;
  /**
   * Why the variable cannot be fused whatever its uses are, such as "is exported". The report puts it after "which".
   */
  obstacle: string | undefined;
}

export interface Variables {
  readonly variables: readonly Variable[];
  /** The variable that a name stands for. Undefined where the name is sure to be read before it has its value. */
  readonly variableOf: (expression: Node) => Variable | undefined;
}

const nodeOf = ({ identifier }: Reference) => identifier as unknown as Node;

export function findVariables(program: Program, { scopes, globalScope }: ScopeManager): Variables {
  const exported = new Set<unknown>(
    program.body.map((node) => node.type === 'ExportNamedDeclaration' && node.declaration),
  );
  const hasEval = globalScope!.through.some(({ identifier }) => identifier.name === 'eval');
  const variables: Variable[] = [];
  const byUse = new Map<unknown, Variable>();

  for (const { name, defs, references, scope } of scopes.flatMap((each) => each.variables)) {
    const definition = defs.find(({ isVariableDefinition }) => isVariableDefinition);
    const declarator = definition?.node as Node | undefined;
    const statement = definition?.parent as Node | undefined;
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier' || !declarator.init) continue;
    const value = bare(declarator.init);
    const isBlockScoped = statement?.type === 'VariableDeclaration' && /^(const|let)$/.test(statement.kind);
    if (value.type !== 'CallExpression' || !isBlockScoped) continue;

    const uses = references.filter((reference) => !reference.init);
    let obstacle: string | undefined;
    if (exported.has(statement) || (scope.type as string) === 'tsModule') obstacle = 'is exported';
    else if (uses.some((use) => use.isWrite())) obstacle = 'is reassigned';
    else if (hasEval) obstacle = 'may be read by eval';

    const isAtTop = (scope.type as string) === 'module';
    const variable = { name, value, uses: uses.map(nodeOf), isAtTop, obstacle };
    variables.push(variable);
    for (const use of uses) {
      const isTooEarly = use.from.variableScope === scope.variableScope && nodeOf(use).start < declarator.end;
      if (!isTooEarly) byUse.set(nodeOf(use), variable);
    }
  }
  return { variables, variableOf: (expression) => byUse.get(expression) };
}
