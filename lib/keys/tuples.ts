/** Makes equal tuples one and the same key, so that a Set or Map can compare them. */
export class Tuples {
  private partIds: Map<unknown, number> | undefined;
  private firstSeen: Map<string, unknown> | undefined;

  /** For an array, a token that equal arrays share. Any other key is its own. */
  intern(key: unknown): unknown {
    if (!Array.isArray(key)) return key;
    const spelling = this.spell(key);
    let token = (this.firstSeen ??= new Map<string, unknown>()).get(spelling);
    if (!token) this.firstSeen.set(spelling, (token = {}));
    return token;
  }

  /** As `intern`, but an array not seen before is not remembered, and gives a key that nothing equals. */
  find(key: unknown): unknown {
    return Array.isArray(key) ? (this.firstSeen?.get(this.spell(key, false)) ?? []) : key;
  }

  /** Numbers spell themselves, -0 as 0. Other parts are spelled by an id, so no text can pass for another. */
  spell(part: unknown, remembers = true): string {
    if (typeof part === 'number') return `${part}`;
    if (Array.isArray(part)) {
      let spelling = '[';
      for (const inner of part) spelling += `${this.spell(inner, remembers)},`;
      return `${spelling}]`;
    }
    const ids = (this.partIds ??= new Map<unknown, number>());
    if (remembers && !ids.has(part)) ids.set(part, ids.size);
    return `#${ids.get(part)}`;
  }
}
