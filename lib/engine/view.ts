import { END, isEnd, nothing, type Cursor, type Positions } from './cursor.js';
import type { Callback, Kind } from './kind.js';
import { INSPECT, outline } from './outline.js';
import { Scope } from './scope.js';

/** Where a lazy iterable keeps its view. Registered, so that the ESM and CommonJS copies know each other's. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('seqfuse.view.1');

/** The front end that a pipeline was written with. */
export interface FrontEnd {
  readonly id: number;
  /** Runs terminals in place of the synchronous engine. */
  readonly run: ((terminal: View) => unknown) | undefined;
}

const PIPED: FrontEnd = { id: 0, run: undefined };
export const CHAINED: FrontEnd = { id: 1, run: undefined };

export function identity(item: unknown): unknown {
  return item;
}

/** Refuses a view that never ends, on behalf of an operation that must reach the end. */
export function finite(view: View, name: string): View {
  if (view.endless?.()) {
    throw new RangeError(`${name}: expected a sequence that ends, got an endless one; cut it with take or takeWhile`);
  }
  return view;
}

/** One source, stage or terminal of a pipeline. It describes work and holds no state of a traversal. */
export class View<Arg = unknown> implements Iterable<never> {
  declare readonly kind: Kind<Arg>;
  /** The public name of the operation, for errors and `explain`. */
  declare readonly name: string;
  /** Undefined in a source, whose kind never looks at it. */
  declare readonly input: View;
  declare readonly fn: Callback;
  declare readonly arg: Arg;
  /** The nearest view upstream that tells how much work a traversal is. */
  declare readonly origin: View;
  declare depth: number;
  declare indexed: boolean;
  /** A function, because a `cycle` is endless only while its source has items. */
  declare endless: (() => boolean) | undefined;
  declare frontEnd: FrontEnd;

  constructor(kind: Kind<Arg>, name: string, input?: View, fn: Callback = identity, arg?: Arg) {
    this.kind = kind;
    this.name = name;
    this.input = input as View;
    this.fn = fn;
    this.arg = arg as Arg;
    this.origin = input && !kind.size ? input.origin : this;
    this.depth = input ? input.depth + 1 : 0;
    this.indexed = !!kind.positions && (!input || input.indexed);
    this.endless = kind.stops ? undefined : input?.endless;
    this.frontEnd = input ? input.frontEnd : PIPED;
  }

  is<Other>(kind: Kind<Other>): this is View<Other> {
    return this.kind.id === kind.id;
  }

  open(scope: Scope): Cursor {
    return this.kind.open(this, scope);
  }

  /** About how many items a traversal reads, or NaN if that is unknown. */
  itemCount(): number {
    return this.origin.kind.size(this.origin);
  }

  positions(): Positions {
    return this.kind.positions(this);
  }

  get [VIEW](): View {
    return this;
  }

  /** This copy's `END`, for another copy that reads this view by position. */
  get end(): symbol {
    return END;
  }

  [Symbol.iterator](): IterableIterator<never> {
    return new ViewIterator(this);
  }

  toJSON(): unknown[] {
    return [...finite(this, 'toJSON')];
  }

  [INSPECT](): string {
    return outline('Iterable', this);
  }
}

function refuseReentry(method: string): never {
  throw new TypeError(`${method}: this iterator is already running; its own source or callback may not call it`);
}

class ViewIterator implements IterableIterator<never> {
  declare private readonly scope: Scope;
  declare private cursor: Cursor;
  declare private running: boolean;

  constructor(view: View) {
    const scope = (this.scope = new Scope());
    this.running = false;
    try {
      this.cursor = view.open(scope);
    } catch (error) {
      scope.fail(error);
    }
  }

  next(): IteratorResult<never> {
    if (this.running) refuseReentry('next');
    let value: unknown;
    this.running = true;
    try {
      value = this.cursor();
    } catch (error) {
      this.cursor = nothing;
      this.scope.fail(error);
    } finally {
      this.running = false;
    }
    const done = isEnd(value);
    if (done) value = this.return().value;
    // One allocation site lets V8 drop the result object inside a for…of.
    return { value, done } as IteratorResult<never>;
  }

  return(value?: unknown): IteratorResult<never> {
    if (this.running) refuseReentry('return');
    this.cursor = nothing;
    this.running = true;
    try {
      this.scope.close();
    } finally {
      this.running = false;
    }
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
