import { configure, seq, Seq } from 'seqfuse';
import { settings } from '../../lib/engine/loops/cache.js';
import { chained, prepare } from '../support/chains.js';
import { exampleSteps, OPERATIONS, STAGES } from '../support/operations.js';

/** Why an operation does not share a loop with the filter before it. */
const EXCEPTIONS = {
  cached: 'its one reading of the input serves all traversals',
};

const HUNDRED = Seq.range(100).toArray();

beforeEach(() => Object.assign(settings, { compile: true, hot: 0 }));

/** For each function on the stack above `callee`, nearest first, whether it is generated code. */
function generatedAbove(callee) {
  const { prepareStackTrace } = Error;
  const trace = {};
  Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.isEval());
  try {
    Error.captureStackTrace(trace, callee);
    return trace.stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

const ONE_LOOP = 'the only generated function that is running';

/** A callback that notes what calls it. */
function witness(result = (item) => item) {
  const callers = new Set();
  const callback = (item) => {
    const [isCalledByLoop, ...further] = generatedAbove(callback);
    if (!isCalledByLoop) callers.add('plain code');
    else callers.add(further.includes(true) ? 'one loop within another' : ONE_LOOP);
    return result(item);
  };
  return { callback, callers: () => [...callers] };
}

describe('after a filter', () => {
  const callersAround = (name) => {
    const [before, after] = [witness(() => true), witness()];
    const ending = name in STAGES ? [['take', 200], ['forEach', after.callback]] : []; // prettier-ignore
    chained(HUNDRED, [['filter', before.callback], ...prepare(exampleSteps(name), (list) => list), ...ending]);
    return [...new Set([...before.callers(), ...after.callers()])];
  };

  test.each(Object.keys(OPERATIONS).filter((name) => !(name in EXCEPTIONS)))('%s gives a single loop', (name) => {
    expect(callersAround(name)).toEqual([ONE_LOOP]);
  });

  test.each(Object.entries(EXCEPTIONS))('%s does not, as %s', (name) => {
    expect(callersAround(name)).not.toEqual([ONE_LOOP]);
  });
});

test.each(['zip', 'zipLongest', 'concat', 'interleave', 'product', 'merged', 'setIntersection', 'difference', 'union'])(
  'the second input of %s is in the same loop',
  (name) => {
    const { callback, callers } = witness(() => true);
    seq(HUNDRED).filter(callback)[name](seq(HUNDRED).filter(callback)).count();
    expect(callers()).toEqual([ONE_LOOP]);
  },
);

test('a pipeline that flatMap returns is in the same loop, once it has been seen', () => {
  const run = (callback) => seq(HUNDRED).flatMap((n) => seq([n]).filter(callback)).count(); // prettier-ignore
  const [first, later] = [witness(() => true), witness(() => true)];
  expect([run(first.callback), run(later.callback)]).toEqual([100, 100]);
  expect(first.callers()).not.toEqual([ONE_LOOP]);
  expect(later.callers()).toEqual([ONE_LOOP]);
});

test('for…of reads a generated iterator', () => {
  const { callback, callers } = witness(() => true);
  expect([...seq(HUNDRED).filter(callback).chunks(50)]).toHaveLength(2);
  expect(callers()).toEqual([ONE_LOOP]);
});

describe('explain({ code: true })', () => {
  const codeOf = (view) => view.explain({ code: true }).split('\n\n')[1];

  // Each catchError has to be able to close all that is before it.
  const linear = Object.keys(STAGES).filter((name) => name !== 'cached' && name !== 'catchError');

  test.each(linear)('is linear in the number of %s stages', (name) => {
    const step = prepare(exampleSteps(name), (list) => list).at(-1);
    const lengthFor = (count) =>
      codeOf(chained(new Set(HUNDRED), Array(count).fill(step))).replace(/\s|\d/g, '').length;
    expect(lengthFor(14)).toBeLessThan(2.3 * lengthFor(7));
  });

  test('shows a function, with nothing of the user in it, and calls nothing', () => {
    const secret = jest.fn();
    const code = codeOf(seq(['SECRET']).filter(secret).replaced('SECRET', 987654));
    expect(new Function(`return ${code}`)()).toBeInstanceOf(Function);
    expect(code).toMatch('filter');
    expect(code).not.toMatch(/secret|987654/i);
    expect(secret).not.toHaveBeenCalled();
  });

  test('shows no loop where none would run', () => {
    configure({ compile: false });
    expect(seq([1]).map(String).explain({ code: true })).toBe(seq([1]).map(String).explain());
  });
});
