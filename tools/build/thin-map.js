import { decode, encode } from '@jridgewell/sourcemap-codec';

/** Keeps just enough of a source map to lead each place to its line, which is about a quarter of it. */
export function thinMap(text) {
  const map = JSON.parse(text);
  const startsLine = ([, source, line], place, segments) =>
    segments[place - 1]?.[1] !== source || segments[place - 1][2] !== line;
  const lines = decode(map.mappings).map((segments) =>
    segments.filter(startsLine).map((segment) => segment.slice(0, 4)),
  );
  // A debugger then steps over the library, straight into the user's callbacks.
  const ignoreList = [...map.sources.keys()];
  return JSON.stringify({ ...map, names: [], mappings: encode(lines), ignoreList });
}

/** A declared name is among the first few places of its line, as in `export declare const name`. */
const PLACES_UP_TO_NAME = 4;

/** Keeps just enough of a declaration map for an editor to go to the definition of each name that starts a line. */
export function thinDeclarationMap(text) {
  const map = JSON.parse(text);
  const lines = decode(map.mappings).map((segments) => segments.slice(0, PLACES_UP_TO_NAME));
  return JSON.stringify({ ...map, mappings: encode(lines) });
}
