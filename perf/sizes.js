// Prints each size of the built package beside its ceiling, and fails if one is over. It times nothing.
import { CEILINGS, overCeilings } from './ceilings.js';
import { whole } from './reporting/format.js';
import { measureSizes } from './studies/sizes.js';

const sizes = await measureSizes();
for (const [id, { most, name }] of Object.entries(CEILINGS)) {
  console.log(`${whole(sizes[id]).padStart(9)} of ${whole(most).padStart(9)}  ${name}`);
}
const failures = overCeilings(sizes);
for (const failure of failures) console.error(`OVER: ${failure}`);
if (failures.length > 0) process.exitCode = 1;
