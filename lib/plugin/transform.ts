// Fuses the pipelines of one module.
import type { MagicString, SourceMap } from 'magic-string';
import type { Node } from 'oxc-parser';
import { attempt, decline, Declined } from './decline.js';
import type { Language } from './languages.js';
import type { Site } from './options.js';
import type { Peers } from './peers.js';
import { parseModule, type Module } from './reading/module.js';
import { callsIn, endsInTerminal } from './reading/pipeline.js';
import { Reader } from './reading/reader.js';
import { outlineOf, type Outline } from './reading/outline.js';
import { MAIN_ENTRY, Output, type Edit } from './writing/output.js';
import { writeSite } from './writing/site.js';

export interface Request {
  readonly file: string;
  readonly language: Language;
  readonly peers: Peers;
}

export interface Transformed {
  readonly sites: readonly Site[];
  /** Absent if nothing has changed. */
  readonly result?: { readonly code: string; readonly map: SourceMap };
}

/** Gives the line of each position, which must come in ascending order. */
function lineCounter(code: string): (position: number) => number {
  let [line, counted] = [1, 0];
  return (position) => {
    for (; counted < position; counted++) if (code[counted] === '\n') line++;
    return line;
  };
}

function apply({ start, end, text }: Edit, editor: MagicString): void {
  const replaced = editor.original.slice(start, end);
  // A call that began with a bracket may have stood right after a keyword.
  const space = replaced.startsWith('(') && /^\w/.test(text) ? ' ' : '';
  // Every line keeps its number, for tools that follow no source map. A break is safe only inside the call's brackets.
  const breaks = replaced.replace(/[^\n]+/g, '');
  editor.update(start, end, space + text.replace(/[)\]]?$/, `${breaks}$&`));
}

/** Gives the calls that have become part of the site's function. */
function fuse(outline: Outline, module: Module, output: Output, mergesNested: boolean): Node[] {
  const pipeline = new Reader(module, mergesNested).read(outline);
  const use = endsInTerminal(pipeline) ? 'answer' : module.useOf(outline.node);
  if (!use) decline('it does not end in a terminal, a for…of or a spread');
  output.transaction(() => writeSite(pipeline, use, output));
  return callsIn(pipeline);
}

export function transform(code: string, { file, language, peers }: Request): Transformed {
  const module = code.includes(MAIN_ENTRY) ? parseModule(code, language, peers) : undefined;
  if (!module) return { sites: [] };

  const output = new Output(module);
  const seen = new Set<Node>();
  const found: { start: number; reason: string | undefined }[] = [];
  for (const call of module.calls) {
    const outline = seen.has(call) ? undefined : outlineOf(call, module, seen);
    if (!outline || (outline.steps.length === 0 && !(outline.isMade && module.useOf(outline.node)))) continue;
    let merged = attempt(() => fuse(outline, module, output, true));
    // The cause may lie in a nested pipeline, which can also be read as any other iterable.
    if (merged instanceof Declined) merged = attempt(() => fuse(outline, module, output, false));
    if (!(merged instanceof Declined)) for (const node of merged) seen.add(node);
    found.push({ start: outline.node.start, reason: merged instanceof Declined ? merged.message : undefined });
  }

  const lineAt = lineCounter(code);
  const sites = found
    .sort((a, b) => a.start - b.start)
    .map(({ start, reason }) => ({ file, line: lineAt(start), fused: !reason, reason }));
  if (output.edits.length === 0) return { sites };

  const editor = new peers['magic-string'].default(code);
  for (const edit of output.edits) apply(edit, editor);
  editor.appendRight(module.importStart, output.imports()).append(output.declarations());
  const map = editor.generateMap({ source: file, includeContent: true, hires: 'boundary' });
  return { sites, result: { code: editor.toString(), map } };
}
