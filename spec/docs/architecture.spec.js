import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from '../support/files.js';

const COPIED =
  'lib spec/support spec/laws spec/engine spec/perf spec/fixtures perf tools docs README.md package.json tsconfig.json jest.config.js .prettierrc.json';

const page = readFileSync('docs/architecture.md', 'utf8');
const section = page.split('\n## ').find((text) => text.startsWith('Adding a stage'));
const [file, exportLine, row, workload, commands] = [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(
  ([, code]) => code,
);
const [filePath, indexPath, tablePath, workloadsPath] = section.match(/(?<=^\*\*\d.*`)[\w/-]+\.[jt]s(?=`)/gm);

const folder = scratchFolder();

function insertAfter(marker, path, text) {
  writeFileSync(
    join(folder, path),
    readFileSync(path, 'utf8').replace(marker, (found) => found + text),
  );
}

test('the steps for adding a stage give one that passes the laws and has a workload', () => {
  for (const path of COPIED.split(' ')) cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, filePath), file);
  appendFileSync(join(folder, indexPath), exportLine);
  insertAfter('export const STAGES = {\n', tablePath, row);
  insertAfter('workloads({\n', workloadsPath, workload);

  const script = `${commands}npx jest --selectProjects slow -t 'doubledWhen|every streaming' -- perf/workloads`;
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', script], { cwd: folder, encoding: 'utf8' });
  expect({ status, output: status === 0 ? '' : stdout + stderr }).toEqual({ status: 0, output: '' });
  expect(stderr.match(/^Tests: .* [1-9]\d* passed/gm)).toHaveLength(2);
}, 400_000);

test('the glossary has at most fifteen words', () => {
  const rows = page.split('\n## Glossary')[1].split('\n## ')[0].match(/^\|/gm);
  expect(rows.length - 2).toBeLessThanOrEqual(15);
});
