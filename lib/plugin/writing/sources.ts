// The shapes that a user's source may be taken to have, each with the code that reads it.
import { ARRAY_READER, ITERABLE_READER } from '../../engine/define/containers.js';
import { operationOf } from '../../engine/define/operation.js';
import { VALUE } from '../../engine/define/params.js';
import { eachOfIterator } from '../../engine/loops/iterators.js';
import { SCRATCH } from '../../engine/loops/writer.js';
import type { LoopCode, Writer } from '../../engine/model/code.js';
import type { SourceImplementation } from '../../engine/model/implementation.js';
import { Shape } from '../../engine/model/shape.js';
import { openSource } from '../../fused/iterators.js';
import { iteratorOfSource, positionsOfSource, storedInSource } from '../../fused/sources.js';

/** A source without its `cursor`. The plugin only writes the code that reads a source, and never runs it. */
type SourceCode = Omit<SourceImplementation<[unknown]>, 'cursor'>;

function shapeOfSource(code: SourceCode): Shape {
  return new Shape(
    operationOf('source', { name: 'iterable', params: [VALUE], cursor: ITERABLE_READER.cursor, ...code }).variantFor(
      undefined,
    ),
  );
}

const ITERABLE: SourceCode = {
  stored: storedInSource,
  emitLoop: (writer, source) => eachOfIterator(writer, `${writer.use(iteratorOfSource)}(${source}, true)`, true),
};

const INDEXED: SourceCode = {
  ...ITERABLE,
  positions: (_, source) => positionsOfSource(source),
  emitPositions({ state, local, use }, source) {
    const [positions, item] = [state('positions', `${use(positionsOfSource)}(${source})`), local('item')];
    return {
      length: `${positions}.length`,
      at: (position, emitRest) => `const ${item} = ${positions}.at(${position});
        if (typeof ${item} !== 'symbol' || ${item} !== ${positions}.end) { ${emitRest(item)} }`,
    };
  },
};

export const ITERABLE_SHAPE = shapeOfSource(ITERABLE);
export const INDEXED_SHAPE = shapeOfSource(INDEXED);

/**
 * The name of the first parameter of a function whose loop can read any source. Its value is false if the source is an
 * array.
 */
export const ITERATES = 'iterates';

/**
 * Reads `iterator` if that is set, and otherwise the array `source`. V8 removes the branch that has never run, so this
 * is as fast as a loop for one kind of source.
 */
function eachOfEither({ state, local }: Writer, source: string, iterator: string): LoopCode {
  const position = state('position', '0');
  return (emitRest) => {
    const item = local('item');
    return `for (;;) {
      let ${item};
      if (${iterator}) { if ((${SCRATCH} = ${iterator}.next()).done) { break; } ${item} = ${SCRATCH}.value; }
      else if (${position} < ${source}.length) { ${item} = ${source}[${position}++]; }
      else { break; }
      ${emitRest(item)}
    }`;
  };
}

/**
 * A loop that opens an iterator on its source if the parameter `iterates` is true, and otherwise reads it as an array.
 */
function emitOpeningLoop(writer: Writer, source: string): LoopCode {
  const { state, use, closeable, onOpen } = writer;
  const iterator = state('iterator');
  const opening = `${iterator} = ${use(openSource)}(${source}); ${closeable(iterator)} = true;`;
  onOpen(`if (${ITERATES}) { ${opening} }`);
  return eachOfEither(writer, source, iterator);
}

/**
 * A loop whose parameter `iterates` is false for an array, or else an iterator that the caller has opened. After an
 * error, the caller closes that iterator.
 */
function emitOpenedLoop(writer: Writer, source: string): LoopCode {
  writer.onClose({ closing: () => `if (${ITERATES}) { ${ITERATES}.return?.(); }`, abandoning: () => '' });
  return eachOfEither(writer, source, ITERATES);
}

// `EITHER_AS_ARRAY` and `EITHER_AS_ITERABLE` read their source with the same code, but tell later stages that it is an
// array, or that it is any iterable. If a pipeline's loop comes out the same for both, that loop is right for every
// source.
export const EITHER_AS_ARRAY = shapeOfSource({ ...(ARRAY_READER as typeof ITERABLE), emitLoop: emitOpeningLoop });
export const EITHER_AS_ITERABLE = shapeOfSource({ ...ITERABLE, emitLoop: emitOpeningLoop });
export const EITHER_OPENED = shapeOfSource({ ...ITERABLE, emitLoop: emitOpenedLoop });
