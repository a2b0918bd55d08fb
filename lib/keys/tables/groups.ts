import { KeyIndex } from './key-index.js';

/** Items gathered under their keys, in first-seen order. An array key is a tuple. */
export class Groups {
  private readonly index = new KeyIndex();
  private readonly members: unknown[][] = [];

  add(key: unknown, item: unknown): void {
    const id = this.index.add(key);
    const { members } = this;
    if (id < members.length) members[id]![members[id]!.length] = item;
    else members[id] = [item];
  }

  get(key: unknown): unknown[] | undefined {
    const id = this.index.find(key);
    return id < 0 ? undefined : this.members[id];
  }

  toMap(): Map<unknown, unknown> {
    return this.index.toMap(this.members);
  }
}
