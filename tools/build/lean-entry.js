// The private entry of the lean build. It has what the plugin's output may call, and nothing that writes a loop.
import { internalFiles } from '../internal-entry.js';
import { parseFile } from '../syntax.js';

const WRITING_FILES = /^engine\/loops\/|\/in-loops\.ts$/;
const WRITING_TYPES = /\b(Writer|SinkWriter|ItemWriter)\b/;

function namesIn(file) {
  return parseFile(`lib/${file}`)
    .statements.filter((statement) => /^export (?!type|interface)/.test(statement.getText()))
    .filter(({ parameters = [] }) => !parameters.some((parameter) => WRITING_TYPES.test(parameter.getText())))
    .flatMap((statement) => statement.declarationList?.declarations ?? [statement])
    .flatMap(({ name }) => name?.text ?? []);
}

export function leanInternalEntry() {
  return internalFiles()
    .filter((file) => !WRITING_FILES.test(file))
    .map((file) => `export { ${namesIn(file)} } from './${file}';`)
    .join('\n');
}
