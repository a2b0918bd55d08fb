import { settings } from './engine/loops/cache.js';
import { flag, optionsOf } from './engine/options.js';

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
  const { compile } = optionsOf('configure', options ?? null, ['compile']);
  settings.compile = flag('configure', 'compile', compile) ?? settings.compile;
}
