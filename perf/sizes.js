// Prints each size of the built package beside its ceiling, and fails if one is over. It times nothing.
import { SIZES } from './goals/size.js';
import { whole } from './reporting/format.js';
import { measureSizes } from './studies/sizes.js';

const sizes = await measureSizes();
for (const [id, { name, budget }] of Object.entries(SIZES)) {
  const isOver = sizes[id] > budget;
  console.log(`${whole(sizes[id]).padStart(9)} of ${whole(budget).padStart(9)}  ${isOver ? 'OVER: ' : ''}${name}`);
  if (isOver) process.exitCode = 1;
}
