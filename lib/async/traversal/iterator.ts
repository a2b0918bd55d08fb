import { open } from '../../engine/cursors/open.js';
import { INSPECT, outline } from '../../engine/define/sequence.js';
import { END, isEnd, nothing, type Cursor } from '../../engine/model/cursor.js';
import { unproxied, type View } from '../../engine/model/view.js';
import { begin } from '../ownership/ownership.js';
import { ASYNC_VIEW } from '../reading/source-kinds.js';
import { adoptInner } from '../reading/source.js';
import { Traversal } from './traversal.js';

type Result = IteratorResult<never>;

/**
 * The prototype that the runtime's async iterators share, from which they inherit `Symbol.asyncDispose`. No global
 * names it, so it is reached through the prototypes of an async generator. If a transpiler has turned that generator
 * into an ordinary function, the result is `Object.prototype`.
 */
function builtInPrototype(): object {
  const { prototype } = async function* () {} as { prototype?: object };
  const ofAllGenerators: unknown = Object.getPrototypeOf(prototype ?? {});
  return (Object.getPrototypeOf(ofAllGenerators) as object | null) ?? Object.prototype;
}

/** A base class that inherits from `builtInPrototype()`: what the global `Iterator` is for synchronous iterators. */
const StandardAsyncIterator = Object.assign(function () {}, {
  prototype: builtInPrototype(),
}) as unknown as new () => object;

/**
 * The iterator of an async view. As in an async generator, a call of `next` or `return` waits for earlier calls to
 * settle.
 */
export class AsyncViewIterator extends StandardAsyncIterator implements AsyncIterableIterator<never> {
  readonly traversal: Traversal;
  private cursor: Cursor = nothing;
  private finished = false;
  private isBusy = false;
  private readonly queued: (() => void)[] = [];

  constructor(view: View, opens: 'now' | 'at the first read' = 'now') {
    super();
    this.traversal = new Traversal(adoptInner);
    const { scope } = this.traversal;
    try {
      begin(view, scope);
      const openAndRead = () => {
        this.cursor = open(view, scope);
        return this.cursor();
      };
      this.cursor = opens === 'now' ? open(view, scope) : openAndRead;
    } catch (error) {
      this.traversal.fail(error);
    }
  }

  next(): Promise<Result> {
    return this.inTurn(this.read);
  }

  return(value?: unknown): Promise<Result> {
    return this.inTurn(async () => {
      this.finished = true;
      await this.traversal.cancel();
      return { value, done: true };
    });
  }

  /** Vue and similar libraries do not wrap an object in a reactive Proxy if it has a tag of its own. */
  get [Symbol.toStringTag](): string {
    return 'AsyncIterator';
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private inTurn(call: () => Result | Promise<Result>): Promise<Result> {
    if (!this.isBusy) return this.start(call);
    return new Promise((resolve) => this.queued.push(() => resolve(this.start(call))));
  }

  private start(call: () => Result | Promise<Result>): Promise<Result> {
    this.isBusy = true;
    const result = call();
    if ('done' in result && this.queued.length === 0) {
      this.isBusy = false;
      return Promise.resolve(result);
    }
    const pending = Promise.resolve(result);
    pending.then(this.settled, this.failed);
    return pending;
  }

  private readonly settled = (): void => {
    this.isBusy = false;
    if (this.queued.length > 0) this.queued.shift()!();
  };

  private readonly failed = (): void => {
    this.finished = true;
    this.settled();
  };

  private readonly read = (): Result | Promise<Result> =>
    this.finished ? { value: undefined, done: true } : this.traversal.runNow(this.attempt);

  private readonly attempt = (): Result => {
    const { scope } = this.traversal;
    const value = this.finished ? END : this.cursor();
    if (!isEnd(value)) return { value: value as never, done: false };
    if (!this.finished && !scope.waiting) {
      this.finished = true;
      scope.close();
    }
    return { value: undefined, done: true };
  };
}

/**
 * What the async sources and stages return: a wrapper around a view, which starts a new traversal for each iterator.
 */
export class LazyAsyncIterable implements AsyncIterable<never> {
  declare readonly $view: View;

  constructor(view: View) {
    this.$view = view;
  }

  get [ASYNC_VIEW](): View {
    return this.$view;
  }

  get [Symbol.toStringTag](): string {
    return 'AsyncIterable';
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<never> {
    return new AsyncViewIterator(unproxied(this.$view));
  }

  [INSPECT](): string {
    return outline(this[Symbol.toStringTag], unproxied(this.$view));
  }

  /**
   * `JSON.stringify` cannot await the items. Without this method it would write out `$view`, the pipeline's internals.
   */
  toJSON(): object {
    return {};
  }
}
