import { isMap, isSet, tagOf } from '../engine/built-ins.js';
import { ownViewOf } from '../engine/model/view.js';

/** The contents of a built-in container or a Date, as a flat list. Undefined for any other object. */
function builtInContentsOf(object: object): unknown[] | undefined {
  if (isMap(object) || isSet(object)) return [...object.entries()].flat();
  if (/Array$/.test(tagOf(object))) return Array.from(object as unknown[]);
  if (tagOf(object) === 'Date') return [Number(object)];
}

/** What an object holds directly, as a flat list. It runs no getter. */
function contentsOf(object: object): unknown[] {
  const field = (key: PropertyKey): unknown[] => [key, Object.getOwnPropertyDescriptor(object, key)!.value];
  return builtInContentsOf(object) ?? Reflect.ownKeys(object).flatMap(field);
}

/** True for an instance of a class, other than a built-in container or a Date. */
function isInstance(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return !!prototype && !!Object.getPrototypeOf(prototype) && !builtInContentsOf(object);
}

/** True for an instance that seems to keep state in private fields, in a WeakMap, or behind symbols as Node's do. */
function hasPrivateState(instance: object): boolean {
  const publicCount = Object.keys(instance).length;
  const hasSymbols = Object.getOwnPropertySymbols(instance).length > 0;
  return publicCount === 0 || hasSymbols || String(instance.constructor).includes('this.#');
}

/** Sequences are left out: they never change, though their sources and caches may. */
export function isMutable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !ownViewOf(value);
}

/** Records all that can be reached from a seed, to tell later whether any of it has changed. */
export class ObjectRecord {
  /** How many values it holds, and so how long a comparison takes. */
  size = 0;
  /** True if the seed may change, or may have changed, in a way that `hasChanged` does not report. */
  isDoubtful = false;
  private readonly recorded: [object: object, contents: unknown[], isInInstance: boolean][] = [];

  constructor(seed: object) {
    const found = new Map([[seed, false]]);
    for (const [object, isBelowInstance] of found) {
      const contents = contentsOf(object);
      const isInInstance = isBelowInstance || isInstance(object);
      if (!isBelowInstance && !Object.isFrozen(object)) {
        // The functions in a plain object may keep state in their closures.
        this.isDoubtful ||= isInInstance
          ? hasPrivateState(object)
          : contents.some((value) => typeof value === 'function');
      }
      this.recorded.push([object, contents, isInInstance]);
      this.size += contents.length;
      for (const value of contents) if (isMutable(value) && !found.has(value)) found.set(value, isInInstance);
    }
  }

  /** An instance may fill an empty field or add an entry, as a cache does. Only a second change to that counts. */
  hasChanged(): boolean {
    for (const [object, before, isInInstance] of this.recorded) {
      const now = contentsOf(object);
      if (now.length !== before.length && (!isInInstance || now.length < before.length)) return true;
      this.isDoubtful ||= now.length > before.length;
      for (const [place, value] of now.entries()) {
        if (Object.is(value, before[place])) continue;
        if (!isInInstance || before[place]) return true;
        // A total starts at 0 as often as a cached hash does.
        this.isDoubtful ||= before[place] != null;
        before[place] = value;
      }
    }
    return false;
  }
}
