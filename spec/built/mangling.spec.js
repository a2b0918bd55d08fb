import ts from 'typescript';
import { INTERNAL_PROPERTIES } from '../../mangle.config.js';

const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, host);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

const descendants = (node) => node.getChildren().flatMap((child) => [child, ...descendants(child)]);
const nodes = fileNames.flatMap((name) => descendants(program.getSourceFile(name)));
const isMangled = (name) => INTERNAL_PROPERTIES.includes(name);
const isOurs = (declaration) => !declaration.getSourceFile().fileName.includes('node_modules');

test('the build shortens no property of a runtime, such as Object.is', () => {
  const mangled = nodes.filter((node) => ts.isPropertyAccessExpression(node) && isMangled(node.name.text));
  const foreign = mangled.filter((node) => !checker.getSymbolAtLocation(node.name)?.declarations?.every(isOurs));
  expect(mangled.length).toBeGreaterThan(0);
  expect(foreign.map((node) => node.getText())).toEqual([]);
});

test('the build shortens no property that a code fragment names', () => {
  const texts = nodes.filter((node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node));
  const named = texts.flatMap(({ text }) => text.match(/(?<=\.)\w+/g) ?? []);
  expect(named).toContain('arg');
  expect(named.filter(isMangled)).toEqual([]);
});
