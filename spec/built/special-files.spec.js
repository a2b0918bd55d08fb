import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, writeSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { asyncLines } from 'seqfuse/node';
import { fifoIn, onLinux, scratchFolder } from '../support/files.js';
import { sleep, until } from '../support/probes.js';
import { program } from '../support/processes.js';

const folder = scratchFolder();
const LIMITED = { timeout: 20_000, killSignal: 'SIGKILL' };

async function outcomeOf(child) {
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  return { status, lastLine: output.trim().split(/\r?\n/).at(-1) };
}

/** Runs `run` with a named pipe whose writer gives one line, and then stays silent. */
async function withSilentPipe(run) {
  const path = fifoIn(folder);
  const descriptor = openSync(path, 'r+');
  writeSync(descriptor, 'a\n');
  return run(path, descriptor).finally(() => closeSync(descriptor));
}

const runNode = (body, stdin = 'ignore') =>
  outcomeOf(spawn(process.execPath, program(body), { ...LIMITED, stdio: [stdin, 'pipe', 'pipe'] }));

function runOnTerminal(body) {
  const env = { ...process.env, NODE: process.execPath, BODY: program(body).at(-1), SHELL: '/bin/sh' };
  const child = spawn('script', ['-qec', '"$NODE" --input-type=module -e "$BODY"', '/dev/null'], { ...LIMITED, env });
  child.stdin.write('a\n');
  return outcomeOf(child);
}

const SILENT_FILES = {
  'a named pipe': (body) => withSilentPipe((path) => runNode(body(path))),
  'a pipe as /dev/stdin': (body) => withSilentPipe((_, descriptor) => runNode(body('/dev/stdin'), descriptor)),
  'a terminal as /dev/stdin': (body) => runOnTerminal(body('/dev/stdin')),
  'a terminal as /dev/tty': (body) => runOnTerminal(body('/dev/tty')),
};
const PRELUDE = `
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 50, value));
  const stop = new AbortController();`;
const ENDINGS = {
  'an early exit': 'first()',
  'an abort': 'withSignal(stop.signal).forEach((line) => void later().then(() => stop.abort(line))).catch(String)',
  'a concurrent map': 'map(later, { concurrency: 4 }).first()',
  'a failing concurrent map':
    'map(async (line) => { throw await later(line); }, { concurrency: 4 }).count().catch(String)',
};

onLinux('while its writer is silent', () => {
  describe.each(Object.entries(SILENT_FILES))('%s', (_, run) => {
    test.each(Object.entries(ENDINGS))('lets the process end after %s', async (_, ending) => {
      const body = (path) => `${PRELUDE} console.log('got', await N.asyncLines('${path}').${ending});`;
      expect(await run(body)).toEqual({ status: 0, lastLine: 'got a' });
    });
  });

  test.each(['setTimeout(() => stop.abort(0), 50)', 'queueMicrotask(() => stop.abort(0))'])(
    'a named pipe that never had one lets the process end after %s',
    async (abort) => {
      const reading = `N.asyncLines('${fifoIn(folder)}').withSignal(stop.signal).count().catch(String)`;
      const body = `${PRELUDE} const reading = ${reading}; ${abort}; console.log(await reading);`;
      expect(await runNode(body)).toEqual({ status: 0, lastLine: '0' });
    },
  );
});

onLinux('a named pipe', () => {
  test.each([0, 2, 200_000])('waits for its writer, gives all %d lines and is closed', async (length) => {
    const [path, expected] = [fifoIn(folder), Array.from({ length }, (_, n) => `€ ${n}`)];
    const descriptors = () => readdirSync('/dev/fd').length;
    const before = descriptors();
    const reading = asyncLines(path)
      .map((line, index) => (index % 20_000 ? line : sleep(5).then(() => line)))
      .join('\n');
    await sleep(30);
    await writeFile(path, expected.join('\n'));
    expect((await reading) === expected.join('\n')).toBe(true);
    await until(() => descriptors() <= before);
  });

  test('is read only on demand', () =>
    withSilentPipe(async (path, descriptor) => {
      const first = asyncLines(path).tap(() => (writeSync(descriptor, 'b\n'), sleep(30)));
      expect([await first.first(), await asyncLines(path).first()]).toEqual(['a', 'b']);
    }));
});
