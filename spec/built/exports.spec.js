import { exportsOf, filesIn, importsOf, internalFiles, isAmong, loopHelpers } from '../../tools/internal-entry.js';

test('whatever the engine and the operations export is imported somewhere, or is a helper of loops', () => {
  const importers = ['lib', 'spec/engine', 'spec/keys', 'spec/support'].flatMap(filesIn);
  const imported = importers.filter((file) => file !== 'lib/internal.generated.ts').flatMap(importsOf);
  const isUsed = isAmong([...imported, ...loopHelpers()]);
  const unused = internalFiles()
    .flatMap(exportsOf)
    .filter((value) => !isUsed(value));
  expect(unused.map(({ file, name }) => `${name} in ${file}`)).toEqual([]);
});
