import { ignore } from '../checks.js';

/** Where the runtime lacks `Symbol.dispose`, this is the symbol that transpiled `using` looks for. */
function disposeKey(name: 'dispose' | 'asyncDispose' = 'dispose'): symbol {
  return Symbol[name] ?? Symbol.for(`Symbol.${name}`);
}

/** Makes `wrapper` disposable in the ways that `wrapped` is. */
export function forwardDisposal<Wrapper extends object>(wrapper: Wrapper, wrapped: object): Wrapper {
  for (const key of [disposeKey(), disposeKey('asyncDispose')]) {
    const dispose: unknown = Reflect.get(wrapped, key);
    if (typeof dispose === 'function') Reflect.set(wrapper, key, dispose.bind(wrapped));
  }
  return wrapper;
}

export function disposable<Target extends object>(target: Target, dispose: () => void): Target & Disposable {
  return Object.assign(target, { [disposeKey()]: dispose }) as Target & Disposable;
}

export function asyncDisposable<Target extends object>(
  target: Target,
  dispose: () => Promise<void>,
): Target & Disposable & AsyncDisposable {
  Reflect.set(target, disposeKey('asyncDispose'), dispose);
  // A plain `using` cannot wait, so it has nowhere to report an error from closing.
  return disposable(target as Target & AsyncDisposable, () => void dispose().catch(ignore));
}
