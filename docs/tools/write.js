// Rewrites the generated parts of the manual from the doc comments and perf/results. Run by `npm run docs`.
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './generated.js';

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(path, text);
