import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onLinux, scratchFolder } from '../support/files.js';
import { until } from '../support/probes.js';
import { node, program } from '../support/processes.js';

const root = scratchFolder();
const read = (path) => readFileSync(path, 'utf8');
const NUMBERS = 'S.Seq.range(200_000).map(String)';

function oldFile() {
  const path = join(mkdtempSync(join(root, 'case-')), 'file.txt');
  writeFileSync(path, 'old\n');
  return path;
}

/** Runs a shell command in which `"$@"` runs the module `body`. */
function shell(command, body) {
  const args = ['-o', 'pipefail', '-c', command, 'bash', process.execPath, ...program(body)];
  const { status, stdout, stderr } = spawnSync('bash', args, { encoding: 'utf8', timeout: 60_000 });
  return { status, stdout, stderr };
}

onLinux.each(['N.writeLines', 'N.asyncWriteLines'])('%s to a file', (writer) => {
  test.each([
    ['is killed', "process.kill(process.pid, 'SIGKILL')", 2],
    ['exits', 'process.exit(1)', 1],
  ])('leaves the old one whole when the process %s', (_, ending, files) => {
    const path = oldFile();
    node(program(`await ${NUMBERS}.tap((_, n) => n === 150_000 && ${ending}).pipe(${writer}('${path}'));`));
    expect([read(path), readdirSync(dirname(path)).length]).toEqual(['old\n', files]);
  });

  test('leaves it whole when there is no room for the new one', () => {
    const path = oldFile();
    const { stderr } = shell('ulimit -f 100; "$@"', `await ${NUMBERS}.pipe(${writer}('${path}'));`);
    expect(stderr).toContain(`EFBIG: file too large, write '${path}'`);
    expect([read(path), readdirSync(dirname(path))]).toEqual(['old\n', ['file.txt']]);
  });

  test('keeps its owner, and refuses a read-only one', () => {
    const [path, isRoot] = [oldFile(), process.getuid() === 0];
    const user = isRoot ? 65534 : process.getuid();
    for (const owned of [root, dirname(path), path]) chownSync(owned, user, -1);
    node(program(`await ${writer}('${path}')(['new']);`));
    chmodSync(path, 0o444);
    const { stderr } = node(program(`process.setuid(${user}); await ${writer}('${path}')(['newer']);`));
    expect([statSync(path).uid, read(path), stderr]).toEqual([user, 'new\n', expect.stringContaining('EACCES')]);
  });

  test("works under Node's permission model, and keeps the mode", () => {
    const path = oldFile();
    chmodSync(path, 0o664);
    const model = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    const flags = [model, '--allow-fs-read=*', `--allow-fs-write=${dirname(path)}/*`];
    const { status } = node([...flags, ...program(`await ${writer}('${path}')(['new']);`)]);
    expect([status, read(path), statSync(path).mode & 0o777]).toEqual([0, 'new\n', 0o664]);
    expect(readdirSync(dirname(path))).toEqual(['file.txt']);
  });

  test('writes many times its heap', () => {
    const path = oldFile();
    const body = `await S.Seq.generate(1e6, (n) => String(n).padEnd(99)).pipe(${writer}('${path}'));`;
    expect([node(['--max-old-space-size=24', ...program(body)]).status, statSync(path).size]).toEqual([0, 1e8]);
  });
});

onLinux('a signal handler', () => {
  test('can abort a busy async run, which leaves the old file and no draft', () => {
    const path = oldFile();
    const { stdout } = node(
      program(`const stop = new AbortController();
        process.once('SIGINT', () => stop.abort('interrupted'));
        const source = N.asyncLines(S.Seq.repeat('line\\n'.repeat(1000), 1e5));
        const signalling = source.tap((_, index) => index === 0 && process.kill(process.pid, 'SIGINT'));
        await signalling.withSignal(stop.signal).pipe(N.asyncWriteLines('${path}')).catch(console.log);`),
    );
    expect([stdout, read(path), readdirSync(dirname(path))]).toEqual(['interrupted\n', 'old\n', ['file.txt']]);
  });
});

onLinux.each([
  ['N.writeLines(1)', 'N.lines(0)'],
  // Touching process.stdout sets a pipe not to block, so that writes answer EAGAIN.
  ['(process.stdout, N.writeLines(1))', 'N.lines(0)'],
  ["N.writeLines('/dev/stdout')", 'N.lines(0)'],
  ['N.asyncWriteLines(process.stdout)', 'N.asyncLines(process.stdin)'],
  ["N.asyncWriteLines('/dev/stdout')", 'N.asyncLines(process.stdin)'],
])('%s', (writer, input) => {
  test('closes an endless pipeline and returns when piped into head', () => {
    const source = `function* numbers() { try { for (let n = 0; ; n++) yield String(n); } finally { console.error('closed'); } }`;
    const body = `${source} console.error(typeof await ${writer}(numbers()));`;
    expect(shell('"$@" | head -n 2', body)).toEqual({ status: 0, stdout: '0\n1\n', stderr: 'closed\nnumber\n' });
  });

  test('loses nothing to a slow reader', () => {
    const { stdout } = shell('"$@" | (sleep 0.5; cksum)', `await ${NUMBERS}.pipe(${writer});`);
    expect(stdout).toBe(shell('seq 0 199999 | cksum', '').stdout);
  });

  test('adds to a file that the shell has opened', () => {
    const path = oldFile();
    shell(`"$@" >> ${path}`, `await ${writer}(['a']); console.log('b');`);
    expect(read(path)).toBe('old\na\nb\n');
  });

  test('passes on a long burst whole, while its source is silent', async () => {
    const child = spawn(process.execPath, program(`await ${input}.pipe(${writer});`));
    const burst = 'line\n'.repeat(5000);
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    child.stdin.write(burst);
    await until(() => output === burst).finally(() => child.stdin.end());
    expect(await once(child, 'close')).toEqual([0, null]);
  });
});
