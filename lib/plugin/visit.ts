import type { Node, VisitorObject } from 'oxc-parser';
import type { Peers } from './peers.js';

type Handlers = Record<string, ((node: Node) => void) | undefined>;

/**
 * Walks a syntax tree. `visitor[node.type]` is called before a node's children, and `visitor[node.type + ':exit']`
 * after them. The parser's own `Visitor` does the same, but uses a `require` that fails on the thread of module hooks
 * in Node 22.
 */
export function visit(root: Node, peers: Peers, visitor: VisitorObject): void {
  const { visitorKeys } = peers['oxc-parser'];
  const handlers = visitor as Handlers;

  function walk(node: Node | null | undefined): void {
    if (!node) return;
    handlers[node.type]?.(node);
    for (const key of visitorKeys[node.type] ?? []) {
      const child = Reflect.get(node, key) as Node | Node[] | null;
      if (Array.isArray(child)) child.forEach(walk);
      else walk(child);
    }
    handlers[`${node.type}:exit`]?.(node);
  }

  walk(root);
}
