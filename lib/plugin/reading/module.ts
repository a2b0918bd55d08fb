// Parses a module, and tells which of its expressions are the library's.
import type { Node, Program } from 'oxc-parser';
import type { Language } from '../languages.js';
import type { Peers } from '../peers.js';
import { bare, memberOf } from './expressions.js';
import { reExportsPipelines } from './re-exports.js';
import { resolveNames, type Scopes } from './scopes.js';
import { findUses, type Uses } from './uses.js';

export interface Module extends Scopes, Uses {
  readonly code: string;
  /** Where the first import of the library begins, or else the first re-export. */
  readonly importStart: number;
  /** True if other modules can get from this one a function of the library that pipelines are made of. */
  readonly reExports: boolean;
  /** The export of the library that an expression stands for, if any. */
  readonly exportOf: (expression: Node) => string | undefined;
}

const importsLibrary = (node?: Node | null) => node?.type === 'ImportDeclaration' && node.source.value === 'seqfuse';

const namesLibrary = (statement: Program['body'][number]) =>
  'source' in statement && statement.source?.value === 'seqfuse';

function read(code: string, language: Language, peers: Peers): Module | undefined {
  const lang = language === 'js' ? 'jsx' : language;
  const options = { lang, sourceType: 'module', astType: 'ts', range: true } as const;
  const { program, errors } = peers['oxc-parser'].parseSync('module', code, options);
  const firstImport = errors.length === 0 && (program.body.find(importsLibrary) ?? program.body.find(namesLibrary));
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

  function importedBy(name: Node): string | undefined {
    const { node, statement } = scopes.declarationOf(name) ?? {};
    if ([node, statement].some((part) => part && 'importKind' in part && part.importKind === 'type')) return;
    return specifierOf(name)?.type === 'ImportNamespaceSpecifier' ? '*' : exportOf(name);
  }

  const reExports = reExportsPipelines(program, importedBy);
  return { code, importStart: firstImport.start, reExports, exportOf, ...scopes, ...findUses(program, scopes, peers) };
}

/** Undefined for a module that does not parse, or neither imports nor re-exports the library. */
export function parseModule(code: string, language: Language, peers: Peers): Module | undefined {
  try {
    return read(code, language, peers);
  } catch (error) {
    // A syntax tree that the bundler can handle may still be deep enough to overflow the stack here.
    if ((error as Error).name !== 'RangeError') throw error;
  }
}
