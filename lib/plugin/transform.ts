// Fuses the pipelines of one file.
import type { MagicString, SourceMap } from 'magic-string';
import type { SourceMapPayload } from 'node:module';
import type { Node } from 'oxc-parser';
import { NOT_COVERED } from './coverage.js';
import { attempt, decline, Declined } from './decline.js';
import { scriptOf, type Language } from './languages.js';
import type { Site } from './options.js';
import type { Peers } from './peers.js';
import { parseModule, type Module } from './reading/module.js';
import { outlineOf, type Outline } from './reading/outline.js';
import { callsIn, endsInTerminal } from './reading/pipeline.js';
import { PipelineReader } from './reading/reader.js';
import { authorsLineIn, locatorOf, sourceMapOf } from './source-map.js';
import { INTERNAL_ENTRY, MAIN_ENTRY, Output, type Edit } from './writing/output.js';
import { SiteWriter } from './writing/site.js';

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
  /** Absent if nothing has changed. */
  readonly result?: { readonly code: string; readonly map: SourceMap };
}

interface Found {
  readonly start: number;
  /** Why it was left as it is. */
  readonly reason: string | undefined;
}

function apply({ start, end, text }: Edit, editor: MagicString): void {
  if (start === end) return void editor.appendLeft(start, text);
  const replaced = editor.original.slice(start, end);
  // A call that began with a bracket may have stood right after a keyword.
  const space = replaced.startsWith('(') && /^\w/.test(text) ? ' ' : '';
  // Every line keeps its number, for tools that follow no source map. A break is safe only inside the call's brackets.
  const breaks = replaced.replace(/[^\n]+/g, '');
  editor.update(start, end, space + text.replace(/[)\]]?$/, `${breaks}$&`));
}

/** Fuses one pipeline, and gives the call expressions that have become part of it. */
function fuse(outline: Outline, module: Module, output: Output, mergesNested: boolean): Node[] {
  if (module.isInMacro(outline.node)) decline('it is inside a macro that Vue moves out of the component');
  const pipeline = new PipelineReader(module, mergesNested).read(outline);
  const consumer = endsInTerminal(pipeline) ? 'terminal' : module.consumerOf(outline.node);
  if (!consumer) decline('it does not end in a terminal, a for…of or a spread');
  output.transaction(pipeline.node.start, () => new SiteWriter(pipeline, output).write(consumer));
  return callsIn(pipeline);
}

function fuseAll(module: Module, output: Output): Found[] {
  const seen = new Set<Node>();
  const found: Found[] = [];
  for (const call of module.calls) {
    const outline = seen.has(call) ? undefined : outlineOf(call, module, seen);
    if (!outline || (outline.calls.length === 0 && !(outline.isMade && module.consumerOf(outline.node)))) continue;
    let merged = attempt(() => fuse(outline, module, output, true));
    // The cause may lie in a nested pipeline, which can also be read as any other iterable.
    if (merged instanceof Declined) merged = attempt(() => fuse(outline, module, output, false));
    if (!(merged instanceof Declined)) for (const node of merged) seen.add(node);
    found.push({ start: outline.node.start, reason: merged instanceof Declined ? merged.message : undefined });
  }
  return found.sort((a, b) => a.start - b.start);
}

export function transform(
  code: string,
  { file, language, peers, internalEntry = INTERNAL_ENTRY, inputMap }: TransformOptions,
): Transformed {
  const script = scriptOf(code, language);
  const parsed = code.includes(MAIN_ENTRY) ? parseModule(script.text, script.language, peers) : undefined;
  if (!parsed) return { sites: [] };
  // The variables at the top of a component's script belong to one instance of it.
  const module = script.outerBlock ? { ...parsed, isReusable: () => false } : parsed;

  let prefix = '_sf_';
  while (code.includes(prefix)) prefix += '_';
  const output = new Output(module, prefix);
  const locate = locatorOf(code);
  const lineOf = authorsLineIn(file, inputMap);
  const sites = fuseAll(module, output).map(({ start, reason }) => ({
    file,
    line: lineOf(locate(start)),
    fused: !reason,
    reason,
  }));
  if (output.edits.length === 0) return { sites };

  const editor = new peers['magic-string'].default(code);
  for (const edit of output.edits) apply(edit, editor);
  const declarations = output.declarations();
  const { start, end } = script.outerBlock ?? { start: module.importStart, end: code.length };
  editor.appendRight(start, output.imports(internalEntry));
  editor.appendRight(end, `${declarations.map(({ text }) => `\n${NOT_COVERED} ${text}`).join('')}\n`);
  const origins = declarations.map(({ origin }) => locate(origin));
  const added = { firstLine: locate(end)[0] + 1, origins };
  return { sites, result: { code: editor.toString(), map: sourceMapOf({ editor, file, added, inputMap }, peers) } };
}
