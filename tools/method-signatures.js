// Derives the signature of each method from that of its free function:
//
//   <T, U>(transform: ItemCallback<T, U>) => Stage<T, U>   becomes   map<U>(transform: ItemCallback<T, U>): Seq<U>
//
// A mapped type cannot do this, because TypeScript drops the type parameters and all overloads but the last.
import ts from 'typescript';
import { parse, signaturesIn, textOf } from './syntax.js';

const textsOf = (nodes = []) => nodes.map((node) => node.getText());
const nameOf = (typeParameter) => typeParameter.name.text;

/** What a step takes and gives, for a step that is named by an alias such as `Stage<T, U>`. */
function stepOfAlias({ typeName, typeArguments }) {
  const [input = 'T', output] = textsOf(typeArguments);
  const [, isAsync, kind] = /^(Async)?(\w+)$/.exec(typeName.text);
  const awaited = (type) => (isAsync ? `Promise<${type}>` : type);
  const results = {
    Stage: `Iterable<${output}>`,
    PassStage: 'Iterable<T>',
    Terminal: awaited(output),
    PickTerminal: awaited('T | undefined'),
  };
  return { input, result: results[kind], typeParameters: [] };
}

/** The same for a step that is written out. A type parameter that stands for its items becomes the class's `T`. */
function stepOfFunction({ typeParameters = [], parameters: [{ type: source }], type }) {
  const input = (source.types?.[0] ?? source).typeArguments[0].getText();
  const isItem = typeParameters.some((parameter) => nameOf(parameter) === input);
  const result = isItem ? type.getText().replace(RegExp(`\\b${input}\\b`, 'g'), 'T') : type.getText();
  return { input: isItem ? 'T' : input, result, typeParameters: isItem ? [] : typeParameters };
}

function methodOf({ name, role }, signature, className) {
  const { typeParameters = [], parameters, type } = signature;
  const step =
    role === 'source'
      ? { input: 'T', result: type.getText(), typeParameters: [] }
      : (ts.isFunctionTypeNode(type) ? stepOfFunction : stepOfAlias)(type);

  // The compiler cannot check this: a terminal's result is typed `never`, so that it fits any signature.
  if (role === 'terminal' && /^(Async)?Iterable</.test(step.result)) {
    throw new Error(`${name} is a terminal, but has the signature of a stage`);
  }

  const own = [...typeParameters, ...step.typeParameters].filter((each) => role === 'source' || nameOf(each) !== 'T');
  const given = parameters
    .filter((parameter) => parameter.name.text !== 'mustBeCalled')
    .map((parameter) => textOf(parameter, (node) => (node.getText() === 'NoInfer<T>' ? 'T' : undefined)));
  const receiver = /^(T|unknown)$/.test(step.input) ? [] : [`this: ${className}<${step.input}>`];
  const result = step.result.replace(/^(Async)?Iterable</, `${className}<`).replace(' & Iterable<T>', '');
  return `${name}${own.length > 0 ? `<${textsOf(own)}>` : ''}(${[...receiver, ...given]}): ${result};`;
}

/** The members of an interface. Each operation has a `name`, a `role` and the text of its function's `type`. */
export function methodsOf(operations, className) {
  return operations
    .flatMap((operation) => {
      const [{ type }] = parse(`type Operation = ${operation.type}`).statements;
      return signaturesIn(type).map((signature) => methodOf(operation, signature, className));
    })
    .join('\n');
}
