import { resolve } from 'node:path';
import ts from 'typescript';
import { ENTRIES, EXAMPLES, IMPORT } from '../support/examples.js';

/** The block lets an example declare a name that it would otherwise import. */
function moduleOf({ code, entry }) {
  return code.match(IMPORT) ? code : `import { ${Object.keys(ENTRIES[entry])} } from '${entry}';\n{\n${code}\n}`;
}

test('every example passes a strict type check against the built declarations', () => {
  const examples = new Map(
    EXAMPLES.filter(({ typed }) => typed).map((example, index) => [resolve(`spec/docs/${index}.ts`), example]),
  );
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (examples.has(path) ? moduleOf(examples.get(path)) : ts.sys.readFile(path));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([...examples.keys()], options, host));
  const describe = ({ file, messageText }) =>
    `${examples.get(file?.fileName)?.title}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  expect(examples.size).toBeGreaterThan(200);
  expect(faults.map(describe)).toEqual([]);
});
