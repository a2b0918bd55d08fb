// A stream is already running when a pipeline gets it: it can fail, or lose data, long before it is read. So the
// pipeline owns its streams: it keeps them paused until it reads them, and closes those that it never reads. The
// numbered functions below are the moments at which a pipeline takes charge of streams.
import { Scope } from '../../engine/model/scope.js';
import { View } from '../../engine/model/view.js';
import { isCollection, type Collection } from '../reading/promises.js';
import { ownAsyncViewOf } from '../reading/source-kinds.js';
import { isLive, isWebStream } from '../reading/streams.js';
import { watchSignals } from '../traversal/signal.js';
import { traversalOf } from '../traversal/traversal.js';
import { hold } from './held-source.js';
import { ALWAYS_OWNED, StreamOwner } from './owner.js';
import { findStreams, type Downstream, type Findings } from './search.js';

/**
 * The views in which a further `flat` could uncover no more streams. `holdStreams` skips them, since searching them
 * again for each stage of a long chain would take quadratic time.
 */
const fullySearched = new WeakSet<View>();

/**
 * 1. When a `flat` or `flatMap` is added to a pipeline. From then on, an error in a stream that the stage may open no
 * longer ends the process.
 */
export function holdStreams(view: View): void {
  const { streams, goesDeeper } = findStreams(view, undefined, fullySearched);
  for (const [stream] of streams) hold(stream);
  if (!goesDeeper) fullySearched.add(view);
}

/**
 * 2. When a traversal starts. The signals are watched first because a scope closes in reverse order: an abort is then
 * still noticed while the streams close.
 */
export function begin(view: View, scope: Scope): void {
  watchSignals(view, scope);
  scope.onClose(() => traversalOf(scope).tees.cancelled);
  ownStreams(view, scope);
}

/** 3. When a traversal opens an inner pipeline. Its streams are owned until `scope` closes. */
export function ownStreams(view: View, scope: Scope): void {
  const traversal = traversalOf(scope);
  const findings = findStreams(view);
  const { streams, caches, flattenedViews, flattensLate } = findings;
  if (flattensLate) traversal.lateStreams ??= ownerUntilClosed(traversal.scope);
  for (const each of flattenedViews) {
    traversal.flattenedViews ??= new WeakSet();
    traversal.flattenedViews.add(each);
  }
  if (streams.filter(([stream]) => isWebStream(stream)).length > 1) traversal.tees.arePossible = true;
  if (streams.length + caches.length > 0) addAll(findings, ownerUntilClosed(scope));
}

/** 4. When a callback has returned a sequence, whose items a later stage may flatten. */
export function ownLateItems(sequence: View | Collection, scope: Scope): void {
  const owner = traversalOf(scope).lateStreams;
  if (owner)
    addAll(findStreams(sequence, { levels: 1, sureLevels: 0, ownsSources: false, group: ALWAYS_OWNED }), owner);
}

export interface OwnedResult {
  /** Called when the result is delivered, after which the next stage owns its streams. */
  handOn(): void;
  /** Closes the streams, unless the result was handed on. */
  release(): void;
}

/**
 * 5. When a callback has returned a stream or a pipeline that cannot be delivered at once, because earlier results come
 * first or the traversal has stopped. Gives undefined for any other result.
 */
export function ownResult(result: unknown): OwnedResult | undefined {
  if (!isLive(result) && !ownAsyncViewOf(result)) return;
  const group = { isOwned: true };
  const owner = new StreamOwner();
  addAll(findStreams([result], { levels: 1, sureLevels: 1, ownsSources: false, group }), owner);
  return {
    handOn() {
      group.isOwned = false;
    },
    release: () => owner.release(),
  };
}

/**
 * 6. When an item is handed to an aggregate that flattens its items. The aggregate may read the item's streams later,
 * or never if it already has its result. Call the returned function with each item, to own the item's streams until
 * `scope` closes.
 */
export function arrivalsOwner(downstream: Downstream, scope: Scope): (item: unknown) => void {
  const owner = ownerUntilClosed(scope);
  const unsure = { isOwned: false };
  return (item) => {
    const mayHoldStreams = isLive(item) || ownAsyncViewOf(item) || (downstream.levels > 1 && isCollection(item));
    if (!mayHoldStreams) return;
    for (const [stream, group] of findStreams([item], downstream).streams) {
      owner.add(stream, group === ALWAYS_OWNED ? group : unsure);
    }
  };
}

function addAll({ streams, caches }: Findings, owner: StreamOwner): void {
  for (const [stream, group] of streams) owner.add(stream, group);
  for (let cache; (cache = caches.pop());) for (const inner of cache.ownStreams()) caches.push(inner);
}

function ownerUntilClosed(scope: Scope): StreamOwner {
  const owner = new StreamOwner();
  scope.onClose(() => owner.release(traversalOf(scope).reason));
  return owner;
}
