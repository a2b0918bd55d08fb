import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { sleep, until } from '../support/probes.js';
import { node, program } from '../support/processes.js';

function start(body) {
  const child = spawn(process.execPath, program(body));
  const run = { input: child.stdin, output: '', exited: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.output += text));
  return run;
}

describe.each([
  ['lines(0)', 'N.lines(0)'],
  // Touching process.stdin sets the pipe not to block, so that reads answer EAGAIN.
  ['lines(0) on a pipe that does not block', '(process.stdin, N.lines(0))'],
  ['asyncLines(process.stdin)', 'N.asyncLines(process.stdin)'],
])('%s', (_, source) => {
  test('delivers each line of a slow writer as it comes', async () => {
    const run = start(`await ${source}.forEach((line) => console.log(line.toUpperCase()));`);
    run.input.write('a\nb');
    await until(() => run.output === 'A\n');
    await sleep(100);
    run.input.write('c\r');
    await until(() => run.output === 'A\nBC\n');
    run.input.end('\nd');
    expect([await run.exited, run.output]).toEqual([[0, null], 'A\nBC\nD\n']);
  });

  test('lets the process end after an early exit, while the writer is still there', async () => {
    const run = start(`console.log(await ${source}.first());`);
    run.input.write('a\nb\n');
    expect([await run.exited, run.output]).toEqual([[0, null], 'a\n']);
  });

  test('refuses a second read', () => {
    const { stdout, stderr } = node(
      program(`const view = ${source}; console.log(await view.count()); await view.count();`),
      'a\n',
    );
    expect([stdout, stderr]).toEqual(['1\n', expect.stringMatching(/TypeError: .*one-shot/)]);
  });
});
