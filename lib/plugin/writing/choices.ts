// Some things about a pipeline are known only at run time: what kind of source it gets, and which variant an argument
// chooses. The plugin writes code for each case, and tests that pick the right one.
import { operationOf } from '../../engine/define/operation.js';
import { VALUE } from '../../engine/define/params.js';
import { eachOfIterator } from '../../engine/loops/iterators.js';
import type { Implementation } from '../../engine/model/definition.js';
import { Shape } from '../../engine/model/shape.js';
import { isIndexedSource, iteratorOfSource, positionsOfSource, storedInSource } from '../../fused.js';
import { decline } from '../decline.js';
import { partsOf, sourcesIn, type Argument, type Operand, type Pipeline } from '../reading/pipeline.js';
import { bindingsOf, type Assumptions, type Binding } from './bindings.js';
import type { Output } from './output.js';

/** A site with more cases than this is left to the library. */
const MOST_CASES = 128;

/** One thing that is unknown. The tests of its options exclude each other, and one of them is true. */
export interface Choice {
  readonly subject: Binding | Argument;
  readonly options: readonly { readonly test: string; readonly value: unknown }[];
}

function shapeOfSource(implementation: Implementation<[unknown]>): Shape {
  return new Shape(
    operationOf('source', { name: 'iterable', params: [VALUE], ...implementation }).variantFor(undefined),
  );
}

const ITERABLE: Implementation<[unknown]> = {
  stored: storedInSource,
  emitLoop: (writer, source) => eachOfIterator(writer, `${writer.use(iteratorOfSource)}(${source}, true)`, true),
};

const INDEXED: Implementation<[unknown]> = {
  ...ITERABLE,
  positions: (_, source) => positionsOfSource(source),
  emitPositions({ state, local, use }, source) {
    const [positions, item] = [state('positions', `${use(positionsOfSource)}(${source})`), local('item')];
    return {
      length: `${positions}.length`,
      at: (position, next) => `const ${item} = ${positions}.at(${position});
        if (typeof ${item} !== 'symbol' || ${item} !== ${positions}.end) { ${next(item)} }`,
    };
  },
};

const [ITERABLE_SHAPE, INDEXED_SHAPE] = [shapeOfSource(ITERABLE), shapeOfSource(INDEXED)];

export function sourceChoices(pipeline: Pipeline, { use }: Output): Choice[] {
  return sourcesIn(pipeline).map((source) => {
    const isIndexed = `${use(isIndexedSource)}(${source.name})`;
    const options = [
      { test: isIndexed, value: INDEXED_SHAPE },
      { test: `!${isIndexed}`, value: ITERABLE_SHAPE },
    ];
    return { subject: source, options };
  });
}

function testFor({ param: { classify }, code }: Binding, placeholder: unknown, { use }: Output): string {
  if (classify) return `${use(classify)}(${code}) === "${classify(placeholder)}"`;
  return `${code} ${placeholder === undefined ? '===' : '!=='} undefined`;
}

export function choiceOf(binding: Binding, output: Output): Choice {
  const options = binding.placeholders.map((value) => ({ test: testFor(binding, value, output), value }));
  return { subject: binding, options };
}

export function variantChoices(operand: Operand, output: Output): Choice[] {
  const own = operand.type === 'call' ? bindingsOf(operand).filter(({ placeholders }) => placeholders.length > 1) : [];
  return [
    ...partsOf(operand).flatMap((part) => variantChoices(part, output)),
    ...own.map((each) => choiceOf(each, output)),
  ];
}

/** Nested `if` statements that run the code which `write` gives for each case. Cases with equal code are merged. */
export function branch(
  choices: readonly Choice[],
  write: (assumed: Assumptions) => string,
  assumed: Assumptions = new Map(),
): string {
  const cases = choices.reduce((count, { options }) => count * options.length, 1);
  if (cases > MOST_CASES) decline('too many of its sources and arguments are known only at run time');
  const [choice, ...rest] = choices;
  if (!choice) return write(assumed);

  const bodies = choice.options.map(({ value }) => branch(rest, write, new Map(assumed).set(choice.subject, value)));
  const otherwise = bodies.at(-1)!;
  const testsFor = (body: string) => choice.options.flatMap(({ test }, at) => (bodies[at] === body ? test : []));
  const special = [...new Set(bodies)].flatMap((body) =>
    body === otherwise ? [] : `if (${testsFor(body).join(' || ')}) { ${body} }`,
  );
  return special.length > 0 ? `${special.join(' else ')} else { ${otherwise} }` : otherwise;
}
