// What the version on lodash-es imports, from es-toolkit. The bundler puts this module in the place of lodash-es.
import { orderBy as orderByAll } from 'es-toolkit';

export { chunk, countBy, difference, groupBy, keyBy, mapValues, mean, meanBy, minBy } from 'es-toolkit';
export { partition, range, sumBy, uniq, uniqBy, zip } from 'es-toolkit';
export const max = (numbers) => Math.max(...numbers);
export const min = (numbers) => Math.min(...numbers);
export const orderBy = (items, key, order) => orderByAll(items, [key], [order]);
export const sortBy = (items, key) => orderBy(items, key, 'asc');
