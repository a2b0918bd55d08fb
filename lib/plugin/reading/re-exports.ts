// The plugin reads one file at a time, so it cannot fuse a pipeline whose names come through another of the user's
// modules. This finds such a module, so that the user can be told.
import type { ModuleExportName, Node, Program } from 'oxc-parser';
import { operationBehind } from '../../engine/define/define.js';
import { OPERATIONS } from '../../methods.generated.js';

/** The export of the library that an expression stands for, or `*` for all of them. */
type ImportedBy = (expression: Node) => string | undefined;

const OPERATION_NAMES = OPERATIONS.map((fn) => operationBehind(fn).definition.name);
const PIPELINE_NAMES = new Set<string | undefined>(['*', 'seq', 'Seq', 'pipe', 'flow', ...OPERATION_NAMES]);

const textOf = (name: ModuleExportName) => (name.type === 'Identifier' ? name.name : name.value);

/** The library's names that a statement exports, with undefined for each export that is not the library's. */
function namesExportedBy(statement: Program['body'][number], importedBy: ImportedBy): (string | undefined)[] {
  if (statement.type === 'ExportDefaultDeclaration') return [importedBy(statement.declaration)];
  if (statement.type !== 'ExportAllDeclaration' && statement.type !== 'ExportNamedDeclaration') return [];
  const { source, exportKind } = statement;
  if (exportKind === 'type' || (source && source.value !== 'seqfuse')) return [];
  if (statement.type === 'ExportAllDeclaration') return ['*'];

  const { declaration, specifiers } = statement;
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations.map(({ init }) => (init ? importedBy(init) : undefined));
  }
  const values = specifiers.filter((specifier) => specifier.exportKind !== 'type');
  return values.map(({ local }) => (source ? textOf(local) : importedBy(local)));
}

export function reExportsPipelines(program: Program, importedBy: ImportedBy): boolean {
  return program.body
    .flatMap((statement) => namesExportedBy(statement, importedBy))
    .some((name) => PIPELINE_NAMES.has(name));
}
