import type { CallCode, IndexCode } from '../model/code.js';

/** Hands out the names in one generated function or class. Each ends in a number of its own, so none collide. */
export class Names {
  /** Each function or constant of the library that the generated code uses, with the name that it has in that code. */
  readonly helpers = new Map<unknown, string>();
  private readonly variables: [name: string, initial: string | undefined][] = [];
  private count = 0;

  /** `inFields` is true for an iterator class, whose variables must last between calls and so are fields of `this`. */
  constructor(private readonly inFields: boolean) {}

  fresh(hint: string): string {
    return `${hint}${this.count++}`;
  }

  variable(hint: string, initial?: string): string {
    const name = `${this.inFields ? 'this.' : ''}${this.fresh(hint)}`;
    this.variables.push([name, initial]);
    return name;
  }

  helper(value: unknown): string {
    const hint = typeof value === 'function' ? value.name.replace(/\W|\d/g, '') : 'constant';
    if (!this.helpers.has(value)) this.helpers.set(value, this.fresh(hint || 'helper'));
    return this.helpers.get(value)!;
  }

  /**
   * The code that declares every variable. An iterator's fields are all set in its constructor, so that V8 gives it a
   * single hidden class.
   */
  declarations(): string {
    const declare = ([name, initial]: [string, string | undefined]) =>
      this.inFields ? `${name} = ${initial ?? 0};` : `let ${name}${initial ? ` = ${initial}` : ''};`;
    return this.variables.map(declare).join(' ');
  }
}

/**
 * Makes the `CallCode` of the callback in the variable `value`. It passes at most `arity` arguments, because counting
 * an index that nobody reads costs a sixth of a tight loop.
 */
export function callOf(value: string, arity: number): CallCode {
  // `(0, this.fn)()` keeps the callback from getting the iterator as its `this`.
  const callee = value.includes('.') ? `(0, ${value})` : value;
  const written = (arg: string | IndexCode) => (typeof arg === 'string' ? arg : arg());
  const call = (...args: (string | IndexCode)[]) => `${callee}(${args.slice(0, arity).map(written).join(', ')})`;
  return Object.assign(call, { value });
}
