import { KeyIndex } from './key-index.js';
import { List } from './list.js';

/** Items gathered under their keys, in first-seen order. An array key is a tuple. */
export class Groups {
  protected readonly index = new KeyIndex();
  protected readonly members: unknown[][] = [];

  /** Gives the id of the key. */
  add(key: unknown, item: unknown): number {
    const id = this.index.add(key);
    const { members } = this;
    if (id < members.length) members[id]![members[id]!.length] = item;
    else members[id] = [item];
    return id;
  }

  get(key: unknown): unknown[] | undefined {
    const id = this.index.find(key);
    return id < 0 ? undefined : this.members[id];
  }

  toMap(): Map<unknown, unknown> {
    return this.index.toMap(this.members);
  }
}

/** Groups that can tell afterwards which items were in no group that `get` gave. */
export class TrackedGroups extends Groups {
  private readonly items = new List();
  private readonly ids: number[] = [];
  private readonly isMatched: boolean[] = [];
  private position = 0;

  override add(key: unknown, item: unknown): number {
    const id = super.add(key, item);
    this.items.push(item);
    this.ids.push(id);
    this.isMatched[id] = false;
    return id;
  }

  override get(key: unknown): unknown[] | undefined {
    const id = this.index.find(key);
    if (id < 0) return;
    this.isMatched[id] = true;
    return this.members[id];
  }

  hasUnmatched(): boolean {
    const { ids, isMatched } = this;
    while (this.position < ids.length && isMatched[ids[this.position]!]) this.position++;
    return this.position < ids.length;
  }

  /** The next such item, in the order in which they were added. Ask `hasUnmatched` first. */
  takeUnmatched(): unknown {
    return this.items.at(this.position++);
  }
}
