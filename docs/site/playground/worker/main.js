// The worker, which runs one program and is then thrown away.
import * as sync from 'seqfuse';
import * as async from 'seqfuse/async';
import { Output } from './output.js';
import { compileProgram } from './program.js';
import { watchedLibrary } from './watched-library.js';
import { Watcher } from './watcher.js';

/** With one seed, a program that shuffles gives the same output in both of its runs. */
function seedRandom(seed) {
  let state = seed;
  Math.random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function captureConsole(output) {
  for (const method of ['log', 'info', 'warn', 'error', 'debug', 'table', 'dir']) {
    console[method] = (...values) => output.log(values);
  }
}

function captureUncaughtErrors(report) {
  for (const type of ['error', 'unhandledrejection']) {
    self.addEventListener(type, (event) => {
      event.preventDefault();
      report(type === 'error' ? event.error : event.reason);
    });
  }
}

function exportOf(library, from, name) {
  if (!Object.hasOwn(library, from)) {
    throw new Error(`The playground can import only 'seqfuse' and 'seqfuse/async', not '${from}'`);
  }
  if (name === undefined) return library[from];
  if (!(name in library[from])) throw new SyntaxError(`'${from}' has no export named '${name}'`);
  return library[from][name];
}

async function run({ code, seed, isWatched }, send) {
  let program;
  /** The `line` and `lastLine` of the running top-level statement. */
  let statement = {};
  const output = new Output((entry) => send({ entry }));
  const watcher = new Watcher(() => statement.line);
  const library = isWatched ? watchedLibrary(watcher) : { seqfuse: sync, 'seqfuse/async': async };

  /** A thrown string has no stack, so only its statement is known. For a timer's, not even that. */
  function reportError(error, otherwise) {
    const line = program ? program.lineOf(error) : error.loc?.line;
    output.error(error, line ? { line } : otherwise);
  }

  seedRandom(seed);
  captureConsole(output);
  captureUncaughtErrors((error) => reportError(error, {}));
  // The program's own line may lie below many calls of the library.
  Error.stackTraceLimit = 100;

  send({ isStarted: true });
  try {
    program = compileProgram(code, { ...library['seqfuse/async'], ...library.seqfuse });
    await program.run({
      load: (from, name) => exportOf(library, from, name),
      enter: (line, lastLine) => (statement = { line, lastLine }),
      report: (value, place) => output.report(value, place),
      reportError: (error) => reportError(error, statement),
    });
  } catch (error) {
    reportError(error, statement);
  }
  send({ isDone: true, picture: watcher.toData() });
}

// The page listens only to the port. A program that posted in a loop would keep the frame's thread busy.
self.postMessage = undefined;

self.onmessage = ({ data, ports: [port] }) => run(data, port.postMessage.bind(port));
