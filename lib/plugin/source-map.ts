import { SourceMap as MapReader, type SourceMapPayload, type SourceMapping } from 'node:module';
import type { MagicString, SourceMap, SourceMapSegment } from 'magic-string';
import { partitionPoint } from '../keys/ordering/partition-point.js';
import type { Peers } from './peers.js';

/** A line and a column, both counted from 0. */
export type Location = readonly [line: number, column: number];

export function locatorOf(code: string): (position: number) => Location {
  const starts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
  return (position) => {
    const line = partitionPoint(starts.length, (each) => starts[each]! <= position) - 1;
    return [line, position - starts[line]!];
  };
}

export interface MapRequest {
  readonly editor: MagicString;
  readonly file: string;
  /** For each of the last lines of the output, which the plugin has added, where its pipeline starts. */
  readonly origins: readonly Location[];
  /** The map that the text already had, if the bundler does not combine the two itself. */
  readonly inputMap: SourceMapPayload | undefined;
}

/** Leads each segment on through `inputMap`, and drops those for which that has no place. */
function traced(lines: SourceMapSegment[][], inputMap: SourceMapPayload): SourceMapSegment[][] {
  const reader = new MapReader(inputMap);
  return lines.map((segments) =>
    segments.flatMap(([outputColumn, , line, column]): SourceMapSegment[] => {
      const entry = reader.findEntry(line!, column!) as Partial<SourceMapping>;
      const source = inputMap.sources.indexOf(entry.originalSource!);
      return source < 0 ? [] : [[outputColumn, source, entry.originalLine!, entry.originalColumn!]];
    }),
  );
}

export function sourceMapOf({ editor, file, origins, inputMap }: MapRequest, peers: Peers): SourceMap {
  const own = editor.generateDecodedMap({ source: file, includeContent: true, hires: 'boundary' });
  const lines = editor.original.split('\n').map((_, line) => own.mappings[line] ?? []);
  for (const [line, column] of origins) lines.push([[0, 0, line, column]]);
  const { SourceMap } = peers['magic-string'];
  if (!inputMap) return new SourceMap({ ...own, mappings: lines });
  const { sources, sourcesContent, sourceRoot } = inputMap;
  return Object.assign(new SourceMap({ ...own, sources, sourcesContent, mappings: traced(lines, inputMap) }), {
    sourceRoot,
  });
}
