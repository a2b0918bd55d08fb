// The private entry of the lean build. It has what the plugin's output may call, and nothing that writes a loop.
import { exportStatements, loopHelpers } from '../internal-entry.js';

const WRITING_FILES = /\/engine\/loops\/|\/in-loops\.ts$/;
const WRITING_TYPES = /\b(Writer|SinkWriter|ItemWriter)\b/;

function writesLoops({ file, statement: { parameters = [] } }) {
  return WRITING_FILES.test(file) || parameters.some((parameter) => WRITING_TYPES.test(parameter.getText()));
}

export function leanInternalEntry() {
  return exportStatements(loopHelpers().filter((helper) => !writesLoops(helper)));
}
