// Rewrites the generated parts of lib and of the manual. Run by `npm run generate`.
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './generated-files.js';

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(path, text);
