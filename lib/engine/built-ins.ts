// Recognises built-in objects in ways that also hold for those of another realm (an iframe, a test sandbox) and for
// those behind a reactive Proxy. `instanceof` fails for the first kind, and comparing methods for the second.

/** The built-in type of a value, such as `Map`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Faster than `tagOf`, for the built-ins that keep their tag in a property. */
function hasTag(value: unknown, tag: string): boolean {
  return (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === tag;
}

// A subclass may have a tag of its own, which is why these two also try `instanceof`.

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || hasTag(value, 'Set');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || hasTag(value, 'Map');
}

/** True for an array or typed array that can be read by index. False if it has an iterator of its own. */
export function isPlainArray(value: unknown): value is ArrayLike<unknown> {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return false;
  if (hasBuiltInIterator(value)) return true;
  // A reactive Proxy may replace the iterator with one that tracks reads. The prototype still shows whether the array
  // behind the Proxy is an ordinary one.
  return !Object.hasOwn(value, Symbol.iterator) && hasBuiltInIterator(Object.getPrototypeOf(value));
}

/** The `values` method last seen from another realm. Remembering it saves reading its source text again. */
let lastForeignValues: unknown;

function hasBuiltInIterator(array: unknown): boolean {
  const iterate = (array as Partial<Iterable<unknown>> | null)?.[Symbol.iterator];
  if (typeof iterate !== 'function') return false;
  if (iterate === Array.prototype.values || iterate === Uint8Array.prototype.values) return true;
  if (iterate === lastForeignValues) return true;
  const isValues = /^function values\(\) {\s*\[native code]/.test(Function.prototype.toString.call(iterate));
  if (isValues) lastForeignValues = iterate;
  return isValues;
}
