// Parses a module, and tells which of its expressions are the library's.
import type { Node } from 'oxc-parser';
import type { Language } from '../languages.js';
import type { Peers } from '../peers.js';
import { bare, memberOf } from './expressions.js';
import { resolveNames, type Scopes } from './scopes.js';
import { findUses, type Uses } from './uses.js';

export interface Module extends Scopes, Uses {
  readonly code: string;
  /** Where the first import of the library begins. */
  readonly importStart: number;
  /** The export of the library that an expression stands for, if any. */
  readonly exportOf: (expression: Node) => string | undefined;
}

const importsLibrary = (node?: Node | null) => node?.type === 'ImportDeclaration' && node.source.value === 'seqfuse';

function read(code: string, language: Language, peers: Peers): Module | undefined {
  const lang = language === 'js' ? 'jsx' : language;
  const options = { lang, sourceType: 'module', astType: 'ts', range: true } as const;
  const { program, errors } = peers['oxc-parser'].parseSync('module', code, options);
  const firstImport = errors.length === 0 && program.body.find(importsLibrary);
  if (!firstImport) return;
  const scopes = resolveNames(program, code, peers);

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

  return { code, importStart: firstImport.start, exportOf, ...scopes, ...findUses(program, scopes, peers) };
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
