// What the version on lodash-es imports, from Remeda. The bundler puts this module in the place of lodash-es.
import { range as rangeBetween, sortBy } from 'remeda';

export { chunk, countBy, groupBy, mapValues, mean, meanBy, partition, sortBy, sumBy, zip } from 'remeda';
export { difference, firstBy as minBy, indexBy as keyBy, unique as uniq, uniqueBy as uniqBy } from 'remeda';
export const max = (numbers) => Math.max(...numbers);
export const min = (numbers) => Math.min(...numbers);
export const orderBy = (items, key, order) => sortBy(items, [key, order]);
export const range = (start, end) => (end === undefined ? rangeBetween(0, start) : rangeBetween(start, end));
