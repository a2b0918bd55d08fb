import { isMap, isSet, tagOf } from '../engine/built-ins.js';
import { ownViewOf } from '../engine/model/view.js';

/** What an object holds directly, as a flat list. It runs no getter. */
function contentsOf(object: object): unknown[] {
  if (isMap(object) || isSet(object)) return [...object.entries()].flat();
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return Array.from(object as unknown[]);
  if (tagOf(object) === 'Date') return [Number(object)];
  const contents: unknown[] = [];
  for (const key of Reflect.ownKeys(object)) contents.push(key, Object.getOwnPropertyDescriptor(object, key)!.value);
  return contents;
}

/** Sequences are left out: they never change, though their sources and caches may. */
export function isMutable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !ownViewOf(value);
}

/** Records all that can be reached from some objects, to tell later whether any of it has changed. */
export class ObjectRecord {
  /** How many values it holds, and so how long a comparison takes. */
  size = 0;
  private readonly recorded = new Map<object, unknown[]>();

  constructor(roots: readonly object[]) {
    const objects = new Set(roots);
    for (const object of objects) {
      const contents = contentsOf(object);
      this.recorded.set(object, contents);
      this.size += contents.length;
      for (const value of contents) if (isMutable(value)) objects.add(value);
    }
  }

  get hasChanged(): boolean {
    for (const [object, before] of this.recorded) {
      const now = contentsOf(object);
      if (now.length !== before.length || now.some((value, place) => !Object.is(value, before[place]))) return true;
    }
    return false;
  }
}
