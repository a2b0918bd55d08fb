/**
 * Holds engine state inside an object that users get. Code that walks properties, such as `node:assert`, a test
 * runner's diff or a deep freeze, sees only the name.
 */
export class Sealed<Contents> {
  readonly #contents: Contents;

  constructor(
    readonly name: string,
    contents: Contents,
  ) {
    this.#contents = contents;
  }

  get contents(): Contents {
    return this.#contents;
  }

  /** False for a Proxy of one, through which the contents cannot be read. */
  static isDirect(sealed: Sealed<unknown>): boolean {
    return #contents in sealed;
  }
}
