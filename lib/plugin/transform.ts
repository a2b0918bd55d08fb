// Fuses the pipelines of one file.
import type { MagicString, SourceMap } from 'magic-string';
import type { SourceMapPayload } from 'node:module';
import type { Node } from 'oxc-parser';
import { NOT_COVERED } from './coverage.js';
import { scriptOf, type Language } from './languages.js';
import type { Site } from './options.js';
import type { Peers } from './peers.js';
import { parseModule, type Module } from './reading/module.js';
import { fuseSites } from './sites.js';
import { authorsLineIn, locatorOf, sourceMapOf } from './source-map.js';
import { INTERNAL_ENTRY, MAIN_ENTRY, type Edit } from './writing/output.js';

export interface TransformOptions {
  readonly file: string;
  readonly language: Language | 'component';
  readonly peers: Peers;
  /** Where the output imports its helpers from. */
  readonly internalEntry?: string | undefined;
  readonly inputMap?: SourceMapPayload | undefined;
}

export interface Transformed {
  readonly sites: readonly Site[];
  /** True if the file re-exports functions that pipelines are made of. */
  readonly reExports: boolean;
  /** Absent if nothing has changed. */
  readonly result?: { readonly code: string; readonly map: SourceMap };
}

function apply({ start, end, text }: Edit, editor: MagicString): void {
  if (start === end) return void editor.appendLeft(start, text);
  const replaced = editor.original.slice(start, end);
  // `return(seq(xs)).sum()` must not become `returnfused(xs)`.
  const space = replaced.startsWith('(') && /^\w/.test(text) ? ' ' : '';
  // Keep the replaced line breaks, so that lines keep their numbers in tools that follow no source map. They go inside
  // the call's brackets, where they cannot end the statement.
  const breaks = replaced.replace(/[^\n]+/g, '');
  editor.update(start, end, space + text.replace(/[)\]]?$/, `${breaks}$&`));
}

/**
 * Adapts a module that is the script of a Vue or Svelte component. Its top-level variables are not fused, as the
 * template can read them. No arrow is reused, as those variables belong to one instance of the component.
 */
function asComponent(module: Module): Module {
  for (const variable of module.variables) if (variable.isAtTop) variable.obstacle ??= 'the template may read';
  return { ...module, isReusable: () => false };
}

export function transform(
  code: string,
  { file, language, peers, internalEntry = INTERNAL_ENTRY, inputMap }: TransformOptions,
): Transformed {
  const script = scriptOf(code, language);
  const parsed = code.includes(MAIN_ENTRY) ? parseModule(script.text, script.language, peers) : undefined;
  if (!parsed) return { sites: [], reExports: false };
  const { reExports } = parsed;
  const module = script.outerBlock ? asComponent(parsed) : parsed;

  let prefix = '_sf_';
  while (code.includes(prefix)) prefix += '_';
  const locate = locatorOf(code);
  const authorsLine = authorsLineIn(file, inputMap);
  const lineOf = ({ start }: Node) => authorsLine(locate(start));
  const { found, output } = fuseSites(module, prefix, lineOf);
  const sites = found
    .toSorted((a, b) => a.node.start - b.node.start)
    .map(({ node, reason }) => ({ file, line: lineOf(node), fused: !reason, reason }));
  if (output.edits.length === 0) return { sites, reExports };

  const editor = new peers['magic-string'].default(code);
  for (const edit of output.edits) apply(edit, editor);
  const declarations = output.declarations();
  const { start, end } = script.outerBlock ?? { start: module.importStart, end: code.length };
  editor.appendRight(start, output.imports(internalEntry));
  editor.appendRight(end, `${declarations.map(({ text }) => `\n${NOT_COVERED} ${text}`).join('')}\n`);
  const origins = declarations.map(({ origin }) => locate(origin));
  const added = { firstLine: locate(end)[0] + 1, origins };
  return {
    sites,
    reExports,
    result: { code: editor.toString(), map: sourceMapOf({ editor, file, added, inputMap }, peers) },
  };
}
