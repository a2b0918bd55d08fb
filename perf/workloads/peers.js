export * as es from 'es-toolkit';
export * as E from 'es-toolkit/fp';
export * as it from 'iter-tools';
export { default as Lazy } from 'lazy.js';
export { default as _ } from 'lodash';
export * as R from 'remeda';
