import { spawn } from 'node:child_process';
import { nodeOn } from './cores.js';

/** With no background threads, V8 optimises each function at the same call in every run. */
const FLAGS = ['--single-threaded', '--max-old-space-size=1024'];

/** A fresh process that runs the functions of `worker.js` in one side's folder. */
class SideProcess {
  #child;

  constructor(side, { flags = [], core }) {
    const [command, ...args] = [...nodeOn(core), ...FLAGS, ...flags, 'perf/compare/worker.js'];
    const stdio = ['ignore', 'inherit', 'inherit', 'ipc'];
    this.#child = spawn(command, args, { cwd: side, stdio, serialization: 'advanced' });
  }

  /** Resolves to `{ value }`, or to `{ error }` with the message of what the function threw. */
  call(name, ...args) {
    return new Promise((resolve, reject) => {
      const onExit = (code, signal) => reject(new Error(`a process ended with ${signal ?? code} during ${name}`));
      this.#child.once('exit', onExit);
      this.#child.once('message', (reply) => {
        this.#child.off('exit', onExit);
        resolve(reply);
      });
      this.#child.send({ name, args });
    });
  }

  end() {
    this.#child.kill();
  }
}

/** Gives `use` a fresh process for each side, and ends them afterwards. */
export async function withProcesses(sides, options, use) {
  const processes = sides.map((side) => new SideProcess(side, options));
  try {
    return await use(processes);
  } finally {
    for (const each of processes) each.end();
  }
}
