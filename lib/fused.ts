// What the plugin's output calls, apart from the helpers of the loop forms.
import { isIterable, iterable, type Callback } from './engine/checks.js';
import { viewOf } from './engine/define/containers.js';
import { foreignViewOf, SHARED_VIEW } from './engine/define/foreign.js';
import { LazyIterable } from './engine/define/sequence.js';
import { argOf, inputOf, ownViewOf, shapeOf, unproxied, View } from './engine/model/view.js';
import { VERSION } from './version.generated.js';

export function requireVersion(ofPlugin: string): void {
  if (ofPlugin !== VERSION) {
    throw new Error(`seqfuse ${VERSION} cannot run code from the plugin of ${ofPlugin}; build again with one version`);
  }
}

/** The library reads a `Seq` as the view that it is, whatever a subclass overrides. */
export function withoutOverrides(source: unknown): unknown {
  if (!(source instanceof View)) return source;
  const view = unproxied(source);
  return new View(shapeOf(view), inputOf(view), argOf(view));
}

/** A view of this copy of the library as a `Seq`, unless the bundle has left out the methods. */
export function plainSeqOf(source: unknown): unknown {
  const view = ownViewOf(source);
  return view && 'pipe' in view && withoutOverrides(view);
}

export function checkedSource(name: string, source: unknown): Iterable<unknown> {
  return iterable(name, withoutOverrides(source));
}

/** An iterable that no copy of this library has made, so that all there is to know of it is its items. */
export function isOrdinaryIterable(source: unknown): boolean {
  return isIterable(source) && (typeof source === 'string' || !(SHARED_VIEW in source));
}

export function isEndlessSource(source: unknown): boolean | undefined {
  return foreignViewOf(source)?.endless?.();
}

/** Reads the answer of a form's `endless`, which is a list where the input decides. */
export function isEndlessBy(verdict: boolean | readonly unknown[], inputIsEndless: boolean): boolean {
  return verdict === true || (verdict !== false && inputIsEndless);
}

/** `seq(source)` for a chain that `chained` goes on with, so that a bundle holds only the operations that it names. */
export function beginChain(source: unknown): unknown {
  return source instanceof View ? source : new LazyIterable(viewOf(source, 'seq'));
}

/** A step of a chain: its free function, or the method of a user's `Seq`, which a subclass may override. */
export function chained(input: unknown, operation: Callback, ...args: unknown[]): unknown {
  if (input instanceof LazyIterable) return (operation(...args) as Callback)(input);
  return (input as Record<string, Callback>)[operation.name]!(...args);
}
