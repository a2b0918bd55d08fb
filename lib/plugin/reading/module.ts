// Parses a module, and finds its calls and its uses of the library.
import type { CallExpression, Node, Program } from 'oxc-parser';
import type { Language } from '../languages.js';
import type { Peers } from '../peers.js';
import { resolveNames, type Scopes } from './scopes.js';

/** How the items of a pipeline without a terminal are read. */
export type Use = 'loop' | 'spread';

export interface Module extends Scopes {
  readonly code: string;
  /** Where the first import of the library begins. */
  readonly importStart: number;
  /** Every call, each before those inside it. */
  readonly calls: readonly CallExpression[];
  /** The export of the library that an expression stands for, if any. */
  readonly exportOf: (expression: Node) => string | undefined;
  readonly useOf: (expression: Node) => Use | undefined;
}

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

const importsLibrary = (node?: Node | null) => node?.type === 'ImportDeclaration' && node.source.value === 'seqfuse';

function callsAndUses(program: Program, { Visitor }: Peers['oxc-parser']): Pick<Module, 'calls' | 'useOf'> {
  const calls: CallExpression[] = [];
  const uses = new Map<Node, Use>();
  function noteSpreads(elements: readonly (Node | null)[]): void {
    for (const element of elements) if (element?.type === 'SpreadElement') uses.set(bare(element.argument), 'spread');
  }
  new Visitor({
    CallExpression(node) {
      calls.push(node);
      noteSpreads(node.arguments);
    },
    NewExpression: (node) => noteSpreads(node.arguments),
    ArrayExpression: (node) => noteSpreads(node.elements),
    ForOfStatement: (node) => void (node.await || uses.set(bare(node.right), 'loop')),
  }).visit(program);
  return { calls, useOf: (expression) => uses.get(expression) };
}

function read(code: string, language: Language, peers: Peers): Module | undefined {
  const parser = peers['oxc-parser'];
  const lang = language === 'js' ? 'jsx' : language;
  const options = { lang, sourceType: 'module', astType: 'ts', range: true } as const;
  const { program, errors } = parser.parseSync('module', code, options);
  const firstImport = errors.length === 0 && program.body.find(importsLibrary);
  if (!firstImport) return;
  const scopes = resolveNames(program, peers);

  function specifierOf(node: Node): Node | undefined {
    const declaration = scopes.declarationOf(node);
    return importsLibrary(declaration?.statement) ? declaration!.node : undefined;
  }

  function exportOf(expression: Node): string | undefined {
    const member = memberOf(expression);
    if (member) return specifierOf(member.object)?.type === 'ImportNamespaceSpecifier' ? member.name : undefined;
    const specifier = specifierOf(bare(expression));
    if (specifier?.type !== 'ImportSpecifier') return;
    return specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value;
  }

  return { code, importStart: firstImport.start, exportOf, ...scopes, ...callsAndUses(program, parser) };
}

/** Undefined for a module that does not parse, or does not import the library. */
export function parseModule(code: string, language: Language, peers: Peers): Module | undefined {
  try {
    return read(code, language, peers);
  } catch (error) {
    // The tree is walked by recursion, and a bundler may take a deeper one than fits on this stack.
    if ((error as Error).name !== 'RangeError') throw error;
  }
}
