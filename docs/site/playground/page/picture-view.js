// Draws one reading of a pipeline as a table: a column for each stage, and time running down.
import { element, note } from './element.js';

const number = (count) => count.toLocaleString('en');

function sourceCount({ passed, size }) {
  if (size === 'endless') return `${number(passed)} read, endless`;
  // `cycle` reads its source again, and an array may grow while it is read.
  if (size === undefined || passed > size) return `${number(passed)} read`;
  return `${number(passed)} of ${number(size)} read`;
}

function countsOf(column, columns) {
  if (column.inputs.length === 0) return sourceCount(column);
  const reached = column.inputs.reduce((total, input) => total + columns[input].passed, 0);
  const isTerminal = column === columns.at(-1);
  const counts = [`${number(reached)}\u00a0in`, `${number(column.passed)}\u00a0out`];
  return isTerminal ? counts[0] : counts.join(', ');
}

function heading(column, columns) {
  return element(
    'th',
    { scope: 'col' },
    element('code', {}, column.name),
    element('div', { className: 'counts' }, countsOf(column, columns)),
    column.holds && element('div', { className: 'holds' }, `holds ${column.holds}`),
  );
}

/** The columns of a second input lie between a stage and its first input, so an item's way may cross them. */
function cell({ indexes, texts }, columns, index) {
  const end = columns.findIndex(({ inputs }) => inputs.includes(indexes.at(-1)));
  const place = indexes.indexOf(index);
  if (place >= 0) {
    const className = place === 0 ? 'passed' : 'passed reached';
    return element('td', { className }, element('span', {}, texts[place]));
  }
  if (index !== end) return element('td', { className: indexes[0] < index && index < end ? 'crossed' : '' });
  return element('td', { className: 'reached' }, element('span', { role: 'img', ariaLabel: 'reached' }, '●'));
}

function gapRows(count, columns) {
  if (count === 0) return [];
  const text = `${number(count)} more ${count === 1 ? 'step' : 'steps'}`;
  return [element('tr', { className: 'gap' }, element('td', { colSpan: columns.length }, `⋮ ${text}`))];
}

export function pictureView({ columns, steps, stepsLeftOut }) {
  const rowsOf = (step) => [
    ...gapRows(step.stepsLeftOutBefore, columns),
    element('tr', {}, ...columns.map((_, index) => cell(step, columns, index))),
  ];
  const table = element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...columns.map((column) => heading(column, columns)))),
    element('tbody', {}, ...steps.flatMap(rowsOf), ...gapRows(stepsLeftOut, columns)),
  );
  return [
    element('div', { className: 'picture', tabIndex: 0 }, table),
    note('Time runs down. A box is an item that a stage passed on. At ● the item was dropped, or taken in.'),
  ];
}
