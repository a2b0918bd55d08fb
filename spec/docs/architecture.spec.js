import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { scratchFolder } from '../support/files.js';

const COPIED =
  'lib spec/support spec/laws spec/plugin spec/engine spec/perf spec/fixtures perf tools docs README.md package.json tsconfig.json jest.config.js .prettierrc.json';

const page = readFileSync('docs/architecture.md', 'utf8');

/** The blocks of code in a section of the page, and the paths that its numbered steps name. */
function stepsIn(title) {
  const section = page.split('\n## ').find((text) => text.startsWith(title));
  const blocks = [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
  return { blocks, paths: section.match(/(?<=^\*\*\d.*`)[\w/-]+\.[jt]s(?=`)/gm) };
}

const folder = scratchFolder();

function insertAfter(marker, path, text) {
  const inCopy = join(folder, path);
  writeFileSync(
    inCopy,
    readFileSync(inCopy, 'utf8').replace(marker, (found) => found + text),
  );
}

function follow({ blocks: [file, exportLine, row, workload], paths }, table) {
  const [filePath, indexPath, tablePath, workloadsPath] = paths;
  writeFileSync(join(folder, filePath), file);
  appendFileSync(join(folder, indexPath), exportLine);
  insertAfter(`export const ${table} = {\n`, tablePath, row);
  insertAfter('workloads({\n', workloadsPath, workload);
}

test('the steps for adding a stage and a terminal give ones that pass the laws and have workloads', () => {
  const filter = (path) => !['node_modules', 'out'].includes(basename(path));
  for (const path of COPIED.split(' ')) cpSync(path, join(folder, path), { recursive: true, filter });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const forStage = stepsIn('Adding a stage');
  follow(forStage, 'STAGES');
  follow(stepsIn('Adding a terminal'), 'TERMINALS');

  const names = 'changedBy|secondItem';
  const commands = forStage.blocks.at(-1).replaceAll('-t changedBy', `-t '${names}'`);
  const script = `${commands}npx jest --selectProjects slow -t '${names}|every streaming' -- perf/workloads`;
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', script], { cwd: folder, encoding: 'utf8' });
  expect({ status, output: status === 0 ? '' : stdout + stderr }).toEqual({ status: 0, output: '' });
  expect(stderr.match(/^Tests: .* [1-9]\d* passed/gm)).toHaveLength(3);
}, 600_000);

test('the glossary has at most fifteen words', () => {
  const rows = page.split('\n## Glossary')[1].split('\n## ')[0].match(/^\|/gm);
  expect(rows.length - 2).toBeLessThanOrEqual(15);
});
