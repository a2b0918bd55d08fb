import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { seq } from 'seqfuse';
import { integers } from '../support/random.js';
import { node, scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const printed = (stdout) => ({ status: 0, stdout, stderr: '' });

describe('duplicate-packages', () => {
  const SCRIPT = 'docs/examples/duplicate-packages.js';
  const lockfile = JSON.stringify(
    {
      packages: {
        '': { name: 'a' },
        'node_modules/a': { version: '10.0.0' },
        'node_modules/a/node_modules/@scope/b': { version: '1.0.0' },
        'node_modules/@scope/b': { version: '1.0.0' },
        'node_modules/alias': { name: 'a', version: '9.0.0' },
        'node_modules/c': { link: true },
        'packages/c/node_modules/c': { version: '1.0.0' },
      },
    },
    null,
    2,
  );
  const REPORT = '@scope/b: 2 copies (1.0.0)\na: 2 copies (9.0.0, 10.0.0)\n';

  test.each([
    ['plain', lockfile],
    ['with a mark and CRLF', `\ufeff${lockfile.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${lockfile}`, 'utf16le')],
  ])('reads a lockfile saved %s', (_, contents) => expect(node([SCRIPT, save(contents)])).toEqual(printed(REPORT)));

  test('reads version 1', () => {
    const dependencies = {
      a: { version: '2.0.0' },
      b: { version: '1.0.0', dependencies: { a: { version: '1.0.0' } } },
    };
    expect(node([SCRIPT, save(JSON.stringify({ lockfileVersion: 1, dependencies }))])).toEqual(
      printed('a: 2 copies (1.0.0, 2.0.0)\n'),
    );
  });

  test('sees through the aliases and links of version 1, as it does those of later versions', () => {
    const dependencies = {
      ms: { version: '2.1.3' },
      'old-ms': { version: 'npm:ms@2.0.0' },
      '@scope/b': { version: '1.0.0' },
      c: { version: 'file:packages/c', dependencies: { ms: { version: 'npm:@scope/b@0.1.0-rc.1' } } },
      d: { version: 'file:d.tgz', dependencies: { c: { version: '1.0.0' }, d: { version: '1.0.0' } } },
    };
    expect(node([SCRIPT, save(JSON.stringify({ lockfileVersion: 1, dependencies }))])).toEqual(
      printed('@scope/b: 2 copies (0.1.0-rc.1, 1.0.0)\nd: 2 copies (1.0.0, file:d.tgz)\nms: 2 copies (2.0.0, 2.1.3)\n'),
    );
  });

  test("reads the project's own, with the same result where code generation is forbidden", () => {
    const { stdout } = node([SCRIPT]);
    expect(stdout).toMatch(/^(\S+: \d+ copies \(.+\)\n)+$/);
    expect(node(['--disallow-code-generation-from-strings', SCRIPT])).toEqual(printed(stdout));
  });

  test.each([
    ['missing', () => 'no-such-file.json'],
    ['a folder', () => 'docs'],
    ['empty', () => save('')],
    ['malformed', () => save('{\n"packages": {\n oops')],
    ['no lockfile', () => 'package.json'],
    ['broken within', () => save('{ "packages": { "node_modules/a": null } }')],
  ])('gives one line for a file that is %s', (_, pathOf) => {
    const path = pathOf();
    const { status, stdout, stderr } = node([SCRIPT, path]);
    expect([status, stdout, stderr.split('\n')]).toEqual([
      1,
      '',
      [expect.stringContaining(`Cannot read ${path}: `), ''],
    ]);
  });
});

describe('repeated-lines', () => {
  const SCRIPT = 'docs/examples/repeated-lines.js';

  test('reads a file or standard input', () => {
    const text = 'b\na\r\nb\na\nb\nc';
    expect(node([SCRIPT, save(text)])).toEqual(printed('b\na\n'));
    expect(node([SCRIPT], text)).toEqual(printed('b\na\n'));
    expect(node([SCRIPT, save(Buffer.of(0x80, 10, 0x80)), 'windows-1252'])).toEqual(printed('€\n'));
  });

  test('ends quietly when piped into head', () => {
    const path = save(Array.from({ length: 400_000 }, (_, i) => i >> 1).join('\n'));
    const shell = ['-o', 'pipefail', '-c', '"$0" "$1" "$2" | head -n 2', process.execPath, SCRIPT, path];
    expect(spawnSync('bash', shell, { encoding: 'utf8' })).toMatchObject(printed('0\n1\n'));
  });

  test('reads gzip that is larger than its heap, and keeps the order of the repeats', () => {
    const items = integers(1_200_000, 1e8).map((n) => `a line that is long enough to fill the heap ${n}`);
    const expected = seq(items)
      .duplicatesOnly()
      .map((line) => `${line}\n`)
      .join('');
    const { status, stdout } = node([
      '--max-old-space-size=80',
      SCRIPT,
      save(gzipSync(items.join('\n'), { level: 1 })),
    ]);
    expect([status, stdout.length, stdout === expected]).toEqual([0, expected.length, true]);
  });

  test('names a missing file', () => {
    expect(node([SCRIPT, 'no-such-file.txt'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^.*no-such-file.txt.*\n$/),
    });
  });
});
