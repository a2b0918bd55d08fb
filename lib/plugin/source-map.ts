import { SourceMap as MapReader, type SourceMapPayload, type SourceMapping } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { MagicString, SourceMap, SourceMapSegment } from 'magic-string';
import { partitionPoint } from '../keys/ordering/partition-point.js';
import { readJson } from '../node/peers.js';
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

/**
 * Makes a function that gives the line, counted from 1, at which the author wrote a piece of code. It follows
 * `inputMap` only if that leads back to `file` itself, as after tsx has compiled it. The report names `file`, so a line
 * of any other source would mislead.
 */
export function authorsLineIn(file: string, inputMap: SourceMapPayload | undefined): (place: Location) => number {
  const isOwn = inputMap?.sources?.length === 1 && [file, pathToFileURL(file).href].includes(inputMap.sources[0]!);
  const reader = isOwn ? new MapReader(inputMap) : undefined;
  return ([line, column]) => {
    const entry: Partial<SourceMapping> = reader?.findEntry(line, column) ?? {};
    return (entry.originalLine ?? line) + 1;
  };
}

export interface MapSources {
  readonly editor: MagicString;
  readonly file: string;
  /** The number of the first line that the plugin has appended, and for each such line, where its pipeline starts. */
  readonly added: { readonly firstLine: number; readonly origins: readonly Location[] };
  /** The map that the text already had, if the bundler does not combine the two itself. */
  readonly inputMap: SourceMapPayload | undefined;
}

/**
 * Makes each mapping point to the original source, by looking its target up in `inputMap`. One that is not found is
 * dropped.
 */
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

export function sourceMapOf({ editor, file, added, inputMap }: MapSources, peers: Peers): SourceMap {
  const own = editor.generateDecodedMap({ source: file, includeContent: true, hires: 'boundary' });
  const lines = editor
    .toString()
    .split('\n')
    .map((_, line) => own.mappings[line] ?? []);
  added.origins.forEach(([line, column], place) => (lines[added.firstLine + place] = [[0, 0, line, column]]));
  const { SourceMap } = peers['magic-string'];
  if (!inputMap?.sources) return new SourceMap({ ...own, mappings: lines });
  const { sources, sourcesContent = sources.map(() => null), sourceRoot } = inputMap;
  return Object.assign(new SourceMap({ ...own, sources, sourcesContent, mappings: traced(lines, inputMap) }), {
    sourceRoot,
  });
}

/** The map that a file's `sourceMappingURL` comment leads to, if it can be read. */
export function linkedMapOf(code: string, file: string): SourceMapPayload | undefined {
  const link = [...code.matchAll(/\/\/# sourceMappingURL=(\S+)\s*$/gm)].at(-1)?.[1];
  if (!link) return;
  try {
    const [, isBase64, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(link) ?? [];
    if (data) return JSON.parse(isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)) as never;

    // The paths in a map are relative to the map's own file.
    const url = new URL(link, pathToFileURL(file));
    const map = readJson(url) as SourceMapPayload;
    const root = new URL(map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '.', url);
    const urls = map.sources.map((source) => new URL(source, root));
    return {
      ...map,
      sourceRoot: '',
      sources: urls.map((each) => (each.protocol === 'file:' ? fileURLToPath(each) : each.href)),
    };
  } catch {
    // A missing or broken map is no reason to fail a build.
  }
}
