// Writes the start of a pipeline's `fused` function, which leaves for `general` unless the sources are arrays and each
// call has its likeliest variant. That is called the usual case.
import { isPlainArray } from '../../engine/built-ins.js';
import { isUsualArray } from '../../engine/loops/expressions.js';
import { general } from '../../fused/general.js';
import { ARRAY_VALUES, isEndlessSource, ITERATOR } from '../../fused/sources.js';
import { sourcesIn, type Argument, type Pipeline } from '../reading/pipeline.js';
import { callsIn, givenTo } from './bindings.js';
import { Checks } from './checks.js';
import { variantChoices } from './choices.js';
import { emitLibraryCall, LIBRARY } from './library.js';
import type { Output } from './output.js';
import { ITERATES } from './sources.js';

interface UsualCase {
  readonly checks: Checks;
  /** The statement for every other case. */
  readonly toGeneral: string;
  /** Further expressions that must be true for a run to count as the usual case. */
  readonly conditions?: readonly string[];
  /** True if the pipeline reads an array just as it reads any other source. */
  readonly readsForward?: boolean;
  /** True if the loop can also read an iterator, which it does when its parameter `iterates` is set. */
  readonly mayIterate?: boolean;
}

/** Statements that make the checks, and leave unless the sources are arrays and each call has its likeliest variant. */
export function emitUsualCase(pipeline: Pipeline, usual: UsualCase, output: Output): string {
  const { checks, toGeneral, conditions = [], readsForward, mayIterate } = usual;
  const { use } = output;
  const unless = (test: string) => test && `if (!(${test})) { ${toGeneral} }`;
  // Reading forward by index is right for whatever has the iterator of an array.
  const isUsual = (name: string) =>
    readsForward ? `${name}?.[${use(ITERATOR)}] === ${use(ARRAY_VALUES)}` : isUsualArray(name);
  const isArray = ({ name }: Argument) => `(${isUsual(name)} || ${use(isPlainArray)}(${name}))`;
  const areArrays = [...sourcesIn(pipeline).map(isArray), ...conditions].join(' && ');
  const areLikeliest = variantChoices(pipeline, output).map(({ options }) => options[0]!.test);
  const canRead = mayIterate ? `${ITERATES} || ${areArrays}` : areArrays;
  return `${unless(canRead)} ${checks.code} ${unless(areLikeliest.join(' && '))}`;
}

/**
 * The statement that calls the library's shared `general`, which saves writing one for this pipeline. Undefined unless
 * the pipeline has one source, and the kind of that source is all that is unknown at build time.
 */
export function emitHelperCall(site: Pipeline, fused: string, checks: Checks, output: Output): string | undefined {
  const readsOthers = callsIn(site).some(({ operation }) =>
    operation.definition.params?.some(({ role }) => role === 'sequence'),
  );
  if (readsOthers || checks.code || variantChoices(site, output).length > 0) return;
  const { sourceTakers, refusals } = new Checks(output, false).add(site);
  const given = givenTo(site);
  if (refusals.some(({ isEndless }) => isEndless !== `${output.use(isEndlessSource)}(${given[0]})`)) return;

  const inLibrary = `(${[LIBRARY, ...given].join(', ')}) => ${emitLibraryCall(site, () => [], output)}`;
  const names = `"${sourceTakers[0] ?? ''}", "${refusals[0]?.name ?? ''}"`;
  return `return ${output.use(general)}(${[fused, inLibrary, names, ...given].join(', ')});`;
}
