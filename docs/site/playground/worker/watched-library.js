// A copy of the library whose functions and methods tell a watcher what they build and run. It is bundled from the
// sources, as loop.js needs them.
/* global TERMINAL_NAMES -- filled in from the reference when the worker is bundled */
import * as async from '../../../../lib/async/index.js';
import * as sync from '../../../../lib/index.js';

const TERMINALS = new Set([...TERMINAL_NAMES, 'toReadableStream']);
const librarySteps = new WeakSet();

/** A Proxy keeps the function's properties, by which the library recognises its own operations. */
function intercepted(fn, call) {
  return new Proxy(fn, { apply: (_, receiver, args) => call(args, receiver) });
}

function isSource(value) {
  if (typeof value === 'string') return true;
  return typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);
}

/** Also changes the methods of `Class`. `wrap` is `seq` or `asyncSeq`. */
function watchedEntry(watcher, entry, Class, wrap) {
  const call = (name, details) =>
    TERMINALS.has(name) ? watcher.terminal({ name, ...details }) : watcher.stage({ name, ...details });

  const sourceFunction = (name, fn) => intercepted(fn, (args) => watcher.source({ name, make: () => fn(...args) }));

  // After `pipe`, the plain twin of a chain may be the result of a free function, which has no methods.
  const asChain = (input) => (input instanceof Class ? input : wrap(input));
  const method = (name, fn) =>
    intercepted(fn, (args, input) =>
      call(name, { input, args, apply: (input, args) => fn.apply(asChain(input), args) }),
    );

  const freeFunction = (name, fn) =>
    intercepted(fn, (args) => {
      const step = intercepted(fn(...args), ([source]) => {
        const input = isSource(source) ? watcher.wrapper(source, wrap) : source;
        return call(name, { input, args, apply: (input, args) => fn(...args)(input) });
      });
      librarySteps.add(step);
      return step;
    });

  const pipeMethod = (fn) =>
    intercepted(fn, (steps, input) => {
      let result = input;
      const keep = (value) => {
        result = value;
        return value;
      };
      return watcher.sameAs(fn.call(input, ...steps.map((step) => watchedStep(watcher, step)), keep), result);
    });

  const watched = { ...entry };
  for (const [name, fn] of Object.entries(entry)) {
    if (name === 'pipe') {
      Class.prototype.pipe = pipeMethod(Class.prototype.pipe);
      watched.pipe = (source, ...steps) => fn(source, ...steps.map((step) => watchedStep(watcher, step)));
    } else if (fn === wrap) {
      watched[name] = (source) => watcher.wrapper(source, wrap);
    } else if (Object.hasOwn(Class, name)) {
      Class[name] = sourceFunction(name, Class[name]);
      watched[name] = sourceFunction(name, fn);
    } else if (name in Class.prototype) {
      Class.prototype[name] = method(name, Class.prototype[name]);
      watched[name] = freeFunction(name, fn);
    }
  }
  return watched;
}

/** Shows a step of the user's own, such as a generator function, as a stage. */
function watchedStep(watcher, step) {
  if (typeof step !== 'function' || librarySteps.has(step)) return step;
  return intercepted(step, ([input]) => watcher.ownStep(step, input));
}

/** `assign` is no terminal, but it reads its second argument as one does. */
function watchedAssign(watcher) {
  return intercepted(sync.assign, ([container, input]) =>
    watcher.terminal({ name: 'assign', input, args: [], apply: (items) => sync.assign(container, items) }),
  );
}

export function watchedLibrary(watcher) {
  return {
    seqfuse: { ...watchedEntry(watcher, sync, sync.Seq, sync.seq), assign: watchedAssign(watcher) },
    'seqfuse/async': watchedEntry(watcher, async, async.AsyncSeq, async.asyncSeq),
  };
}
