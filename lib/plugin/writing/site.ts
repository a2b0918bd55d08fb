// Writes the functions that replace one pipeline. `fused` has the loop for the usual case, in which the sources are
// arrays and each call has its likeliest variant. It passes every other case to `general`. If the loop in `fused` can
// also read an iterator, `general` calls `fused` again to do so. Otherwise `general` has its own loop for each case.
import { ARRAY } from '../../engine/define/containers.js';
import { operationBehind } from '../../engine/define/define.js';
import { writeIterator, writeRun } from '../../engine/loops/text.js';
import type { Shape } from '../../engine/model/shape.js';
import { iteratorOfSource, libraryOf } from '../../fused/sources.js';
import { toArray } from '../../terminals/to-array.js';
import { argumentsIn, functionsAfter, sourcesIn } from '../reading/pipeline.js';
import type { Argument, Call, Hoisting, Pipeline } from '../reading/pipeline.js';
import type { Consumer } from '../reading/uses.js';
import { callsIn, givenTo, type Assumptions } from './bindings.js';
import { Checks } from './checks.js';
import { branch, isLikeliest, sourceChoices, variantChoices } from './choices.js';
import { callEdits, handoverEdits } from './edits.js';
import { emitLibraryCall, functionsIn, LIBRARY } from './library.js';
import { exportNameOf, ImportingNames, Output } from './output.js';
import { Planner, type Handover } from './planner.js';
import { declareSegment, declareSegments, emitParameters, type Segment } from './segments.js';
import { EITHER_AS_ARRAY, EITHER_AS_ITERABLE, EITHER_OPENED, ITERATES } from './sources.js';
import { emitHelperCall, emitUsualCase } from './usual-case.js';

/**
 * How many pipelines with the same loop get a `general` of their own in one file. Any further ones share one, which
 * from about this number makes the bundle smaller. Sharing is slower only if several of them read sources that are not
 * arrays.
 */
const MOST_ALIKE = 3;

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
  /**
   * The name of a top-level variable, in which the loop stores the library once a `flatMap` callback has returned a
   * `Seq`.
   */
  private readonly metLibrary: string;
  private opensSequences = false;
  /** The pipeline up to its terminal. */
  private readonly site: Pipeline;

  constructor(
    private readonly whole: Pipeline,
    private readonly output: Output,
  ) {
    this.site = { ...whole, following: [] };
    this.metLibrary = output.variable();
  }

  write(consumer: Consumer | 'terminal'): void {
    const { whole, site, output } = this;
    const segments = declareSegments(whole, output.fresh('fused'), [], output);
    const last = segments.at(-1)!;
    const given = givenTo(site);
    const functions = functionsAfter(whole);
    if (functions.length === 0 && last.parameters.every((parameter) => typeof parameter === 'string')) {
      const first = this.declareFused(last, consumer);
      output.edits.push(...callEdits(site.node, segments, first));
      return;
    }

    // The last segment only unpacks the arguments, and passes the result through the functions after the terminal.
    const fused = { name: output.fresh('fused'), slots: [], parameters: given };
    const first = this.declareFused(fused, consumer);
    const call = `${fused.name}(${[...(first ? [first] : []), ...given].join(', ')})`;
    const result = functions.reduce((value, { name }) => `${name}(${value})`, call);
    declareSegment(last, `${new Checks(output, false).add(whole).throughFollowing} return ${result};`, output);
    output.edits.push(...callEdits(site.node, segments));
  }

  /**
   * Declares `fused`, and `general` if that is needed. If `fused` has the parameter `iterates` before the user's
   * arguments, this returns the code that the call must pass for it.
   */
  private declareFused(fused: Segment, consumer: Consumer | 'terminal'): string | undefined {
    const { site, output } = this;
    const given = givenTo(site);
    const checks = new Checks(output, true).add(site);
    const sources = sourcesIn(site);
    const loopFor = (shape: Shape) => {
      const assumed = new Map(sources.map((source) => [source, shape]));
      return this.emitLoop(site, consumer, assumed, [...given, ...checks.variables]);
    };

    // Try to write one loop that reads both arrays and iterators. A `for…of` gets none, as testing the kind of source
    // at each `next()` would cost a seventh more.
    const forAny = sources.length > 0 && consumer !== 'loop' && loopFor(EITHER_AS_ITERABLE);
    const readsForward = !!forAny && forAny === loopFor(EITHER_AS_ARRAY);
    const loop = readsForward ? forAny : loopFor(ARRAY);
    const hasNoInner = !this.opensSequences && this.handovers.size === 0;
    const isRepeated = hasNoInner && output.countAlike(loop + emitLibraryCall(site, () => [], output)) > MOST_ALIKE;
    const usual = { checks, readsForward, conditions: this.opensSequences ? [`!${this.metLibrary}`] : [] };

    if (!readsForward || isRepeated) {
      const toGeneral = this.declareGeneral(site, consumer, given, { isRepeated });
      const usualCase = emitUsualCase(site, { ...usual, toGeneral }, output);
      declareSegment(fused, `${usualCase} ${readsForward ? loopFor(ARRAY) : loop}`, output);
      return;
    }

    // `fold` calls its `start` before the source is opened, which the shared helper would do first.
    const hasFold = callsIn(site).some(({ name }) => name === 'fold');
    const toHelper = hasNoInner && !hasFold && emitHelperCall(site, fused.name, checks, output);
    const shorter = toHelper && loopFor(EITHER_OPENED);
    // The shared helper opens the source, and closes it after an error. A loop with a `catch` of its own must close the
    // source itself, so it cannot use the helper.
    const usesHelper = shorter && !shorter.includes('catch');
    const toGeneral = usesHelper ? toHelper : this.declareGeneral(site, consumer, given, { fused: fused.name });
    const usualCase = emitUsualCase(site, { ...usual, toGeneral, mayIterate: true }, output);
    const parameters = [ITERATES, ...fused.parameters];
    declareSegment({ ...fused, parameters }, `${usualCase} ${usesHelper ? shorter : loop}`, output);
    return 'false';
  }

  /**
   * Declares `general`, for all but the usual case, and gives the statement that calls it. Pass the name `fused` if the
   * loop in that function can read any source, so that `general` calls it and needs no copy.
   */
  private declareGeneral(
    pipeline: Pipeline,
    consumer: Consumer | 'terminal',
    given: readonly string[],
    { fused, isRepeated }: { fused?: string; isRepeated?: boolean } = {},
  ): string {
    const { output } = this;
    const sources = sourcesIn(pipeline);
    const libraries = sources.map(({ name }) => `${output.use(libraryOf)}(${name})`);
    if (pipeline === this.site && this.opensSequences) libraries.push(this.metLibrary);
    const variants = variantChoices(pipeline, output);
    if (libraries.length + variants.length === 0) return '';

    const libraryCall = emitLibraryCall(pipeline, (callback) => this.handoverOf(callback).parameters, output);
    const toLibrary = `const ${LIBRARY} = ${libraries.join(' ?? ')}; if (${LIBRARY}) { return ${libraryCall}; }`;
    const checks = new Checks(output, false).add(pipeline);
    const loops = branch([...variants, ...sourceChoices(pipeline, output)], (assumed) =>
      fused && isLikeliest(variants, assumed)
        ? `return ${fused}(true, ${given.join(', ')});`
        : this.emitLoop(pipeline, consumer, assumed, [...given, ...checks.variables]),
    );
    const body = `${libraries.length > 0 ? toLibrary : ''} ${checks.code} ${loops}`;
    const name = output.declareFresh('general', given, body, isRepeated);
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

  /**
   * The code that opens an iterator on `part`, a result of a `flatMap` callback. Iterating over a `Seq` for each item
   * is slow. So once the callback returns a `Seq`, later runs of this pipeline are handed to the library, which can
   * inline that `Seq`.
   */
  private readonly iteratorOf = (part: string): string => {
    const { site, output, metLibrary } = this;
    this.opensSequences = true;
    // In a bundle without `Seq`, the library has no table of operations to run this pipeline with, so the loop must
    // supply them. Importing them makes the bundle larger, so that is done only if a callback looks as if it returns a
    // pipeline.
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
    const parameters = [...emitParameters(segments.at(-1)!.parameters), ...hoisting.variables];
    const given = [...givenTo(pipeline), ...hoisting.variables];

    const checks = new Checks(output, true).add(pipeline);
    const variables = [...given, ...checks.variables];
    const toGeneral = this.declareGeneral(pipeline, 'loop', given);
    const body = `${emitUsualCase(pipeline, { checks, toGeneral }, output)} return { check: ${[check, ...variables].join(', ')} };`;
    declareSegment({ ...segments.at(-1)!, parameters: [...parameters, ...namesOf(hoisting.moved)] }, body, output);
    output.edits.push(...handoverEdits(callback, segments));

    handovers.set(callback, { check, parameters, variables, isCertain: toGeneral === '' });
    return handovers.get(callback)!;
  };
}
