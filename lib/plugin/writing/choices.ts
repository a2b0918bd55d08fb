// Some things about a pipeline are known only at run time: what kind of source it gets, and which variant an argument
// chooses. The plugin writes code for each case, and tests that pick the right one.
import { isIndexedSource } from '../../fused/sources.js';
import { decline } from '../decline.js';
import { partsOf, sourcesIn, type Argument, type Operand, type Pipeline } from '../reading/pipeline.js';
import { bindingsOf, type Assumptions, type Binding } from './bindings.js';
import type { Output } from './output.js';
import { INDEXED_SHAPE, ITERABLE_SHAPE } from './sources.js';

/** A site with more cases than this is left to the library. */
const MOST_CASES = 128;

/**
 * A source or an argument that is known only at run time, with the cases that it may fall into. Exactly one option's
 * `test` is true.
 */
export interface Choice {
  readonly subject: Binding | Argument;
  readonly options: readonly { readonly test: string; readonly value: unknown }[];
}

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

/** True if `assumed` takes the first option of each choice. */
export function isLikeliest(choices: readonly Choice[], assumed: Assumptions): boolean {
  return choices.every(({ subject, options }) => assumed.get(subject) === options[0]!.value);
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
