import { resolve } from 'node:path';
import ts from 'typescript';
import { ENTRIES, EXAMPLES, IMPORT } from '../support/examples.js';

/** The block lets an example declare a name that it would otherwise import. */
function moduleOf({ code, entry }) {
  return code.match(IMPORT) ? code : `import { ${Object.keys(ENTRIES[entry])} } from '${entry}';\n{\n${code}\n}`;
}

function faultsIn(list, types) {
  const examples = new Map(list.map((example, index) => [resolve(`spec/docs/${index}.ts`), example]));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types,
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (examples.has(path) ? moduleOf(examples.get(path)) : ts.sys.readFile(path));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([...examples.keys()], options, host));
  const describe = ({ file, messageText }) =>
    `${examples.get(file?.fileName)?.title}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  return faults.map(describe);
}

const TYPED = EXAMPLES.filter(({ typed }) => typed);
const usesNode = ({ code }) => code.includes("from 'node:");

test("examples pass a strict type check against the built declarations, without Node's types", () => {
  const examples = TYPED.filter((example) => !usesNode(example));
  expect(examples.length).toBeGreaterThan(200);
  expect(faultsIn(examples, [])).toEqual([]);
});

test("examples that import Node's modules pass it with them", () => {
  const examples = TYPED.filter(usesNode);
  expect(examples).not.toEqual([]);
  expect(faultsIn(examples, ['node'])).toEqual([]);
});
