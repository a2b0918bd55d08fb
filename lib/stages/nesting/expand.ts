import { refuse, type Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { stage } from '../../engine/define/define.js';
import { FUNCTION } from '../../engine/define/params.js';
import { elementAt, isUsualArray } from '../../engine/loops/expressions.js';
import { inTurn, nested } from '../../engine/loops/nesting.js';
import { isFromPlugin } from '../../engine/loops/plans.js';
import type { EmitRest, LoopCode, Writer } from '../../engine/model/code.js';
import { END, isEnd } from '../../engine/model/cursor.js';
import type { PullStage } from '../../engine/model/implementation.js';
import { unknownSize } from '../../engine/model/inspect.js';
import type { Parameter } from '../../engine/model/parameter.js';
import type { ChildrenOf, Stage } from '../../types.js';
import { compiledCursor, Descent, Queue } from './tree-walk.js';

type WalkOrder = 'depth' | 'breadth';
type Walk = PullStage<[children: Callback, order: WalkOrder]>;

export function classifyWalk(order: WalkOrder): string {
  return order;
}

export const WALK_ORDER: Parameter<WalkOrder, WalkOrder | undefined> = {
  classify: classifyWalk,
  samples: ['depth', 'breadth'],
  check(name, order: unknown = 'depth') {
    if (order === 'depth' || order === 'breadth') return order;
    return refuse(name, '"depth" or "breadth"', order, typeof order === 'string' ? RangeError : TypeError);
  },
};

function descentIn({ plan, state, use, name, closeable, onOpen }: Writer): string {
  // The plugin's loops do without `compiledCursor`, which would add the compiler to the user's bundle.
  const args = isFromPlugin(plan) ? name : `${name}, undefined, ${use(compiledCursor)}`;
  const descent = state('descent', `new ${use(Descent)}(${args})`);
  onOpen(`${closeable(descent)} = true;`);
  return descent;
}

const DEPTH_FIRST: Walk = {
  memory: 'the path from the root',
  size: unknownSize,
  cursor({ input, scope, name }, children) {
    const nextRoot = open(input, scope);
    const descent = new Descent(name, scope.child());
    let given: unknown = END;
    let index = 0;
    return () => {
      if (!isEnd(given)) descent.enter(children(given, index++));
      given = descent.next();
      if (isEnd(given) && !scope.waiting) given = nextRoot();
      return given;
    };
  },
  // Arrays of children are read in place, from a stack in the loop's own variables. Any other iterable is left to the
  // `Descent`, and has the position -1 on that stack.
  emitLoop(writer, children) {
    const { read, state, local, use, index } = writer;
    const roots = read();
    const descent = descentIn(writer);
    const node = state('node');
    const isGiven = state('isGiven');
    const siblings = state('siblings', '[]');
    const position = state('position', '0');
    const arrays = state('arrays', '[]');
    const positions = state('positions', '[]');
    const depth = state('depth', '0');
    const walking = local('walking');
    const found = local('children');

    const descend = `const ${found} = ${children(node, index)};
      if (${found} !== null && ${found} !== undefined) {
        ${arrays}[${depth}] = ${siblings}; ${positions}[${depth}++] = ${position};
        if (${isUsualArray(found)}) { ${siblings} = ${found}; ${position} = 0; }
        else { ${descent}.open(${found}); ${position} = -1; }
      }`;
    const findNext = `for (;;) {
      if (${position} < 0) { if (!${use(isEnd)}(${node} = ${descent}.nextSibling())) { break; } }
      else if (${position} < ${siblings}.length) { ${node} = ${elementAt(siblings, `${position}++`)}; break; }
      if (${depth} === 0) { break ${walking}; }
      ${siblings} = ${arrays}[--${depth}]; ${position} = ${positions}[${depth}];
    }`;
    const begin = (root: string) => `${node} = ${root}; ${isGiven} = false;`;
    const walk = (emitRest: EmitRest) => `${walking}: for (;;) {
      if (${isGiven}) { ${descend} ${findNext} }
      ${isGiven} = true;
      ${emitRest(node)}
    }`;
    return (emitRest) => nested(writer, roots, begin, () => walk(emitRest));
  },
};

const BREADTH_FIRST: Walk = {
  memory: 'one level',
  size: unknownSize,
  cursor({ input, scope, name }, children) {
    const nextRoot = open(input, scope);
    const descent = new Descent(name, scope.child());
    const parents = new Queue();
    let index = 0;
    return () => {
      let node = nextRoot();
      if (isEnd(node)) node = descent.next();
      while (isEnd(node)) {
        if (scope.waiting || parents.isEmpty) return END;
        descent.enter(children(parents.take(), index++));
        node = descent.next();
      }
      parents.add(node);
      return node;
    };
  },
  emitLoop(writer, children) {
    const { read, state, local, use, index } = writer;
    const roots = read();
    const descent = descentIn(writer);
    const parents = state('parents', `new ${use(Queue)}()`);
    const node = local('node');
    const descendants: LoopCode = (emitRest) => `for (;;) {
      const ${node} = ${descent}.next();
      if (!${use(isEnd)}(${node})) { ${emitRest(node)} }
      else if (${parents}.isEmpty) { break; }
      else { ${descent}.enter(${children(`${parents}.take()`, index)}); }
    }`;
    const all = inTurn(writer, roots, descendants);
    return (emitRest) => all((item) => `${parents}.add(${item}); ${emitRest(item)}`);
  },
};

/**
 * Walks trees: each item and its descendants. `'depth'` gives a parent and then all below it; `'breadth'` gives all
 * the items, then all their children, and so on. `children` may return `null` or `undefined`, and is called only when
 * the walk goes on. Any depth will do. A cycle is not noticed, so filter the children that were seen before.
 *
 * @example
 * const halves = (n: number) => (n > 1 ? [n - 1, 0] : null);
 * pipe([3], expand(halves), toArray()); // => [3, 2, 1, 0, 0]
 * pipe([3], expand(halves, 'breadth'), toArray()); // => [3, 2, 0, 1, 0]
 * @memory the path from the root; one level for `'breadth'`
 */
export const expand: <T>(children: ChildrenOf<T>, order?: 'depth' | 'breadth') => Stage<T, T> = stage({
  name: 'expand',
  keepsItems: 'input',
  opensLate: true,
  params: [FUNCTION, WALK_ORDER],
  choose: (_, order) => (order === 'depth' ? DEPTH_FIRST : BREADTH_FIRST),
});
