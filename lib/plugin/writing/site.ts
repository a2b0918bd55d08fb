// Writes the functions that stand for one pipeline. `fused` has the loop for the usual case: arrays, and the likeliest
// variant of each call. It passes every other case on to `general`. That calls `fused` again, to read iterators, if the
// same loop will do. Otherwise it has a loop of its own for the case.
import { isPlainArray } from '../../engine/built-ins.js';
import { ARRAY } from '../../engine/define/containers.js';
import { operationBehind } from '../../engine/define/define.js';
import { isUsualArray } from '../../engine/loops/expressions.js';
import { writeIterator, writeRun } from '../../engine/loops/text.js';
import type { Shape } from '../../engine/model/shape.js';
import { general } from '../../fused/general.js';
import { ARRAY_VALUES, isEndlessSource, ITERATOR, iteratorOfSource, libraryOf } from '../../fused/sources.js';
import { toArray } from '../../terminals/to-array.js';
import { argumentsIn, sourcesIn, type Argument, type Call, type Hoisting, type Pipeline } from '../reading/pipeline.js';
import type { Consumer } from '../reading/uses.js';
import type { Assumptions } from './bindings.js';
import { Checks } from './checks.js';
import { branch, isLikeliest, sourceChoices, variantChoices } from './choices.js';
import { callEdits, handoverEdits } from './edits.js';
import { emitLibraryCall, functionsIn, LIBRARY } from './library.js';
import { exportNameOf, ImportingNames, Output } from './output.js';
import { Planner, type Handover } from './planner.js';
import { declareSegment, declareSegments, patternOf, valueOf, type Segment } from './segments.js';
import { EITHER_AS_ARRAY, EITHER_AS_ITERABLE, EITHER_OPENED, ITERATES } from './sources.js';

const NOTHING_HOISTED: Hoisting = { moved: [], captured: [], variables: [] };

/** A spread reads all items at once, so its loop ends in `toArray`. */
const COLLECT: Call = {
  type: 'call',
  id: '',
  name: 'toArray',
  fn: toArray,
  operation: operationBehind(toArray),
  args: [],
};

const namesOf = (args: readonly Argument[]) => args.map(({ name }) => name);

/** Those of `variables` that `code` mentions. */
function usedIn(code: string, variables: readonly string[]): string {
  const words = new Set(code.match(/\w+/g));
  return variables.filter((variable) => words.has(variable)).join(', ');
}

export class SiteWriter {
  private readonly handovers = new Map<Argument, Handover>();
  /** A variable of the module. It gets the library once a callback has returned a sequence. */
  private readonly metLibrary: string;
  private opensSequences = false;

  constructor(
    private readonly site: Pipeline,
    private readonly output: Output,
  ) {
    this.metLibrary = output.variable();
  }

  write(consumer: Consumer | 'terminal'): void {
    const { site, output } = this;
    const segments = declareSegments(site, output.fresh('fused'), [], output);
    const fused = segments.at(-1)!;
    const given = namesOf(argumentsIn(site));
    const checks = new Checks(output, true).add(site);
    const sources = sourcesIn(site);
    const loopFor = (shape: Shape) => {
      const assumed = new Map(sources.map((source) => [source, shape]));
      return this.emitLoop(site, consumer, assumed, [...given, ...checks.variables]);
    };

    // In an iterator, asking what kind its source is would cost a seventh more for each item.
    const forAny = sources.length > 0 && consumer !== 'loop' && loopFor(EITHER_AS_ITERABLE);
    if (forAny && forAny === loopFor(EITHER_AS_ARRAY)) {
      const toShared = this.emitSharedGeneral(fused, checks);
      const short = toShared && loopFor(EITHER_OPENED);
      // A loop that catches errors must close its source itself.
      const isShared = short && !short.includes('catch');
      const toGeneral = isShared ? toShared : this.declareGeneral(site, consumer, given, fused);
      const usualCase = this.emitUsualCase(site, checks, toGeneral, true);
      const parameters = [ITERATES, ...fused.parameters];
      declareSegment({ ...fused, parameters }, `${usualCase} ${isShared ? short : forAny}`, output);
      output.edits.push(...callEdits(site, segments, 'false'));
    } else {
      const loop = loopFor(ARRAY);
      const toGeneral = this.declareGeneral(site, consumer, given);
      declareSegment(fused, `${this.emitUsualCase(site, checks, toGeneral)} ${loop}`, output);
      output.edits.push(...callEdits(site, segments));
    }
  }

  /** Statements that make the checks, and run `toGeneral` unless this is the usual case. */
  private emitUsualCase(pipeline: Pipeline, checks: Checks, toGeneral: string, mayIterate = false): string {
    const { output } = this;
    const unless = (test: string) => test && `if (!(${test})) { ${toGeneral} }`;
    // A loop that suits any source only reads forward. So it suits whatever has the iterator of an array.
    const isUsual = (name: string) =>
      mayIterate ? `${name}?.[${output.use(ITERATOR)}] === ${output.use(ARRAY_VALUES)}` : isUsualArray(name);
    const isArray = ({ name }: Argument) => `(${isUsual(name)} || ${output.use(isPlainArray)}(${name}))`;
    const hasMetNoSequence = pipeline === this.site && this.opensSequences ? [`!${this.metLibrary}`] : [];
    const areArrays = [...sourcesIn(pipeline).map(isArray), ...hasMetNoSequence].join(' && ');
    const areLikeliest = variantChoices(pipeline, output).map(({ options }) => options[0]!.test);
    const canRead = mayIterate ? `${ITERATES} || ${areArrays}` : areArrays;
    return `${unless(canRead)} ${checks.code} ${unless(areLikeliest.join(' && '))}`;
  }

  /**
   * The statement that calls the helper `general` in the place of the site's own. Undefined unless the site's one source
   * is all that needs a check.
   */
  private emitSharedGeneral({ name, parameters }: Segment, checks: Checks): string | undefined {
    const { site, output } = this;
    const { source, calls, isChain } = site;
    const readsOthers = calls.some(({ operation }) =>
      operation.definition.params?.some(({ role }) => role === 'sequence'),
    );
    const hasInner = this.opensSequences || this.handovers.size > 0;
    const isPlain = parameters.every((parameter) => typeof parameter === 'string');
    if (source.type !== 'argument' || readsOthers || hasInner || !isPlain || checks.code.trim()) return;
    const { refusals } = new Checks(output, false).add(site);
    if (refusals.some(({ isEndless }) => isEndless !== `${output.use(isEndlessSource)}(${source.name})`)) return;

    const inLibrary = `(${[LIBRARY, ...parameters].join(', ')}) => ${emitLibraryCall(site, () => [])}`;
    const names = `"${isChain ? 'seq' : calls[0]!.name}", "${refusals[0]?.name ?? ''}"`;
    return `return ${output.use(general)}(${[name, inLibrary, names, ...parameters].join(', ')});`;
  }

  /**
   * Declares the function for all other cases, and gives the statement that calls it. `fused` is given if its loop can
   * read any source.
   */
  private declareGeneral(
    pipeline: Pipeline,
    consumer: Consumer | 'terminal',
    given: readonly string[],
    fused?: Segment,
  ): string {
    const { output } = this;
    const sources = sourcesIn(pipeline);
    const libraries = sources.map(({ name }) => `${output.use(libraryOf)}(${name})`);
    if (pipeline === this.site && this.opensSequences) libraries.push(this.metLibrary);
    const variants = variantChoices(pipeline, output);
    if (libraries.length + variants.length === 0) return '';

    const libraryCall = emitLibraryCall(pipeline, (callback) => this.handoverOf(callback).parameters);
    const toLibrary = `const ${LIBRARY} = ${libraries.join(' ?? ')}; if (${LIBRARY}) { return ${libraryCall}; }`;
    const checks = new Checks(output, false).add(pipeline);
    const loops = branch([...variants, ...sourceChoices(pipeline, output)], (assumed) =>
      fused && isLikeliest(variants, assumed)
        ? `return ${fused.name}(true, ${fused.parameters.map(valueOf).join(', ')});`
        : this.emitLoop(pipeline, consumer, assumed, [...given, ...checks.variables]),
    );
    const name = output.fresh('general');
    output.declare(name, given, `${libraries.length > 0 ? toLibrary : ''} ${checks.code} ${loops}`);
    return `return ${name}(${given.join(', ')});`;
  }

  /** Statements that return the pipeline's result, or its iterator. They may use `variables`. */
  private emitLoop(
    pipeline: Pipeline,
    consumer: Consumer | 'terminal',
    assumed: Assumptions,
    variables: string[],
  ): string {
    const { output, handoverOf, iteratorOf } = this;
    const isIterator = consumer === 'loop';
    const names = new ImportingNames(isIterator, output);
    const planner = new Planner({ names, assumed, handoverOf, iteratorOf, copiesArguments: isIterator });
    const items = planner.plan(pipeline);
    const plan = consumer === 'spread' ? planner.call(COLLECT, items) : items;
    const spec = { plan, names, bindings: planner.bindings.join(' '), isShared: false };
    if (!isIterator) return writeRun(spec);

    const parameters = usedIn(spec.bindings, variables);
    const text = writeIterator(spec, parameters);
    return `return new (${output.variable(text)} ??= ${text})(${parameters});`;
  }

  /** Iterating over a sequence for each item is slow. The library can fuse it in, so it gets the site's later runs. */
  private readonly iteratorOf = (part: string): string => {
    const { site, output, metLibrary } = this;
    this.opensSequences = true;
    // A bundle without `Seq` has no table of the operations. Importing them is heavy, so that needs a reason.
    const functions = argumentsIn(site).some((arg) => arg.mayReturnSequence) ? functionsIn(site) : undefined;
    const entries = [...new Set(functions)].map((fn) => `${exportNameOf(fn)}: ${output.use(fn)}`);
    const table = functions ? `, { ${entries.join(', ')} }` : '';
    return `(${metLibrary} ??= ${output.use(libraryOf)}(${part}${table}), ${output.use(iteratorOfSource)}(${part}, false))`;
  };

  /** Rewrites the pipeline that a callback of `flatMap` returns. */
  private readonly handoverOf = (callback: Argument): Handover => {
    const { output, handovers } = this;
    if (handovers.has(callback)) return handovers.get(callback)!;
    const { inner: pipeline, hoisting = NOTHING_HOISTED } = callback as Argument & { inner: Pipeline };
    const check = output.fresh('inner');
    const segments = declareSegments(pipeline, check, hoisting.moved, output);
    const parameters = [...segments.at(-1)!.parameters.map(patternOf), ...hoisting.variables];
    const given = [...namesOf(argumentsIn(pipeline)), ...hoisting.variables];

    const checks = new Checks(output, true).add(pipeline);
    const variables = [...given, ...checks.variables];
    const toGeneral = this.declareGeneral(pipeline, 'loop', given);
    const body = `${this.emitUsualCase(pipeline, checks, toGeneral)} return { check: ${[check, ...variables].join(', ')} };`;
    declareSegment({ ...segments.at(-1)!, parameters: [...parameters, ...namesOf(hoisting.moved)] }, body, output);
    output.edits.push(...handoverEdits(callback, segments));

    handovers.set(callback, { check, parameters, variables, isCertain: toGeneral === '' });
    return handovers.get(callback)!;
  };
}
