import { refuse } from './engine/checks.js';
import { settings } from './engine/loops/cache.js';

/**
 * Sets the library's options. `compile: false` stops all code generation, for pages whose
 * Content-Security-Policy reports it. Results never depend on it.
 *
 * @example
 * configure({ compile: false });
 * seq([1, 2]).explain().includes('compiled'); // => false
 * configure({ compile: true });
 */
export function configure(options: { compile?: boolean | undefined }): void {
  if (typeof options !== 'object' || !options) refuse('configure', 'an options object', options);
  const { compile = settings.compile, ...unknown } = options;
  for (const key in unknown) refuse('configure', 'only the option compile', key);
  if (typeof compile !== 'boolean') refuse('configure', 'true or false for compile', compile);
  settings.compile = compile;
}
