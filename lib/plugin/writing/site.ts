// Writes the two functions that stand for one pipeline. `fused` has the loop for the usual case: arrays, and the
// likeliest variant of each call. It passes every other case on to `general`, which has a loop for each of those.
import { isPlainArray } from '../../engine/built-ins.js';
import { operationBehind } from '../../engine/define/define.js';
import { isUsualArray } from '../../engine/loops/expressions.js';
import { writeIterator, writeRun } from '../../engine/loops/text.js';
import { iteratorOfSource, libraryOf } from '../../fused.js';
import { toArray } from '../../terminals/to-array.js';
import { argumentsIn, sourcesIn, type Argument, type Call, type Hoisting, type Pipeline } from '../reading/pipeline.js';
import type { Consumer } from '../reading/uses.js';
import type { Assumptions } from './bindings.js';
import { Checks } from './checks.js';
import { branch, sourceChoices, variantChoices } from './choices.js';
import { callEdits, handoverEdits } from './edits.js';
import { emitLibraryCall, functionsIn, LIBRARY } from './library.js';
import { exportNameOf, ImportingNames, Output } from './output.js';
import { Planner, type Handover } from './planner.js';
import { declareSegments, emitRemembering } from './segments.js';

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
    const { name, parameters } = segments.at(-1)!;
    const given = namesOf(argumentsIn(site));
    const checks = new Checks(output, true).add(site);
    const loop = this.emitLoop(site, consumer, new Map(), [...given, ...checks.variables]);
    const toGeneral = this.declareGeneral(site, consumer, given);
    const remembering = emitRemembering(segments.at(-1)!);
    output.declare(name, parameters, `${remembering} ${this.emitUsualCase(site, checks, toGeneral)} ${loop}`);
    output.edits.push(...callEdits(site, segments));
  }

  /** Statements that make the checks, and run `toGeneral` unless this is the usual case. */
  private emitUsualCase(pipeline: Pipeline, checks: Checks, toGeneral: string): string {
    const { output } = this;
    const unless = (tests: string[]) => (tests.length > 0 ? `if (!(${tests.join(' && ')})) { ${toGeneral} }` : '');
    const isArray = ({ name }: Argument) => `(${isUsualArray(name)} || ${output.use(isPlainArray)}(${name}))`;
    const hasMetNoSequence = pipeline === this.site && this.opensSequences ? [`!${this.metLibrary}`] : [];
    const areLikeliest = variantChoices(pipeline, output).map(({ options }) => options[0]!.test);
    return `${unless([...sourcesIn(pipeline).map(isArray), ...hasMetNoSequence])} ${checks.code} ${unless(areLikeliest)}`;
  }

  /** Declares the function for all other cases, and gives the statement that calls it. */
  private declareGeneral(pipeline: Pipeline, consumer: Consumer | 'terminal', given: readonly string[]): string {
    const { output } = this;
    const libraries = sourcesIn(pipeline).map(({ name }) => `${output.use(libraryOf)}(${name})`);
    if (pipeline === this.site && this.opensSequences) libraries.push(this.metLibrary);
    const choices = [...sourceChoices(pipeline, output), ...variantChoices(pipeline, output)];
    if (libraries.length + choices.length === 0) return '';

    const libraryCall = emitLibraryCall(pipeline, (callback) => this.handoverOf(callback).parameters);
    const toLibrary = `const ${LIBRARY} = ${libraries.join(' ?? ')}; if (${LIBRARY}) { return ${libraryCall}; }`;
    const checks = new Checks(output, false).add(pipeline);
    const loops = branch(choices, (assumed) =>
      this.emitLoop(pipeline, consumer, assumed, [...given, ...checks.variables]),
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
    const parameters = [...segments.at(-1)!.parameters, ...hoisting.variables];
    const given = [...namesOf(argumentsIn(pipeline)), ...hoisting.variables];

    const checks = new Checks(output, true).add(pipeline);
    const variables = [...given, ...checks.variables];
    const toGeneral = this.declareGeneral(pipeline, 'loop', given);
    const body = `${this.emitUsualCase(pipeline, checks, toGeneral)} return { check: ${[check, ...variables].join(', ')} };`;
    output.declare(check, [...parameters, ...namesOf(hoisting.moved)], `${emitRemembering(segments.at(-1)!)} ${body}`);
    output.edits.push(...handoverEdits(callback, segments));

    handovers.set(callback, { check, parameters, variables, isCertain: toGeneral === '' });
    return handovers.get(callback)!;
  };
}
