// A target with what was measured: `{ work, target, measured, met }`. A value of NaN meets no target.
import { figure } from '../reporting/format.js';

const NOT_MEASURED = 'not measured';

export const isMeasured = ({ measured }) => measured !== NOT_MEASURED;

const target = (sign, holds) =>
  function (work, bound, value, unit = '×', show = figure) {
    const measured = Number.isNaN(value) ? NOT_MEASURED : show(value) + unit;
    return { work, target: `${sign} ${bound.toLocaleString('en-US')}${unit}`, measured, met: holds(value, bound) };
  };

export const atMost = target('≤', (value, bound) => value <= bound);
export const atLeast = target('≥', (value, bound) => value >= bound);
