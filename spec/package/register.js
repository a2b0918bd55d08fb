// `seqfuse/register` and the plugin in Bun, beside other hooks and on hosts whose hooks differ.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import test from 'node:test';
import { BUN, run } from './consumer.js';
import { CURRENT_NODE, EARLY_NODE, needing } from './other-nodes.js';
import { IMPORT, PROBE, root, write } from './scratch.js';

function outcomeOf(runtime, args, env) {
  const options = { cwd: root, env: { ...process.env, NODE_NO_WARNINGS: '1', ...env }, encoding: 'utf8' };
  const { stdout, stderr } = spawnSync(runtime, args, options);
  return (stdout + stderr).trim();
}

const importing = (...names) => names.flatMap((name) => ['--import', name]);
const OURS = 'seqfuse/register';

await test('a program is fused, and an error points at its place', async (suite) => {
  const failing = 'try { seq([0]).forEach(() => { throw Error(); }); } catch (error) { console.log(error.stack); }';
  write('server.js', `${IMPORT}\n\nconsole.log(${PROBE});\n${failing}`);
  write('server.ts', `${IMPORT}\ntype N = number;\nconsole.log(${PROBE} as N);\n${failing}`);

  for (const [name, node, args] of [
    ['this Node', process.execPath, [...importing(OURS), 'server.js']],
    ['this Node, after tsx', process.execPath, [...importing('tsx', OURS), 'server.ts']],
    ['this Node, before tsx', process.execPath, [...importing(OURS, 'tsx'), 'server.ts']],
    ['current Node', CURRENT_NODE, [...importing(OURS), 'server.js']],
    ['current Node, which strips types', CURRENT_NODE, [...importing(OURS), 'server.ts']],
    ['current Node, after tsx', CURRENT_NODE, [...importing('tsx', OURS), 'server.ts']],
    ['current Node, before tsx', CURRENT_NODE, [...importing(OURS, 'tsx'), 'server.ts']],
  ]) {
    await suite.test(name, needing(node), () => {
      const [total, , frame] = run(node, ['--enable-source-maps', ...args], root).split('\n');
      assert.equal(total, '6');
      assert.match(frame, /server\.[jt]s:4:38\b/);
    });
  }
});

const registering = (specifier) => `import { register } from 'node:module'; register('${specifier}', import.meta.url);`;
write('hooks/pass.js', 'export const load = (url, context, next) => next(url, context);');
write('hooks/on-thread.js', registering('./pass.js'));
write('hooks/ts-node.js', registering('ts-node/esm'));
write(
  'hooks/in-thread.js',
  "import { registerHooks } from 'node:module'; import { load } from './pass.js'; registerHooks({ load });",
);

write('hooks/one.json', '1');
write('hooks/old.cjs', "module.exports = `${typeof require.cache} ${require('./one.json')}`;");
write('hooks/app.js', `${IMPORT} import old from './old.cjs'; console.log(${PROBE}, old);`);
write('hooks/requires.cjs', "require('./one.js');");
write('hooks/one.js', "import 'node:os'; console.log(1);");

const NODES = { 'this Node': process.execPath, 'early Node': EARLY_NODE, 'current Node': CURRENT_NODE };

for (const [name, node] of Object.entries(NODES)) {
  await test(`${name}: a program is fused, and its CommonJS files see what they saw`, needing(node), () => {
    assert.equal(outcomeOf(node, [...importing(OURS), 'hooks/app.js']), '6 object 1');
    assert.equal(outcomeOf(node, [...importing(OURS), 'hooks/requires.cjs']), '1');
  });

  await test(`${name}: a program is fused under --frozen-intrinsics`, needing(node), () => {
    assert.equal(outcomeOf(node, ['--frozen-intrinsics', ...importing(OURS), 'hooks/app.js']), '6 object 1');
  });
}

for (const other of ['tsx', './hooks/on-thread.js', './hooks/in-thread.js']) {
  await test(`early Node: beside ${other}, in either order, only the fusing differs`, needing(EARLY_NODE), () => {
    const outcomeWith = (...hooks) => outcomeOf(EARLY_NODE, [...importing(...hooks), 'hooks/app.js']);
    const expected = outcomeWith(other).replace(/^-6 /, '6 ');
    assert.match(expected, /^6 \w+ 1$/);
    assert.deepEqual([outcomeWith(OURS, other), outcomeWith(other, OURS)], [expected, expected]);
  });
}

await test('early Node: without the right to start a thread, it says so and runs', needing(EARLY_NODE), () => {
  const args = ['--permission', '--allow-fs-read=*', '--allow-addons', ...importing(OURS), 'hooks/app.js'];
  assert.match(outcomeOf(EARLY_NODE, args), /^-6 object 1\nseqfuse: nothing is fused, as .* needs --allow-worker .*$/);
});

write(
  'hooks/tsconfig.json',
  '{ "compilerOptions": { "strict": true, "skipLibCheck": true, "target": "es2022", "module": "nodenext", "types": [] } }',
);
write('hooks/typed.ts', `${IMPORT}\n\ntype Unused = 1;\nconsole.log(${PROBE.replace('.stack', '.stack!')});`);
write('hooks/mistyped.ts', `${IMPORT}\nexport const total: string = seq([1]).sum();`);
const TS_NODE = { TS_NODE_COMPILER: 'typescript-5', TS_NODE_PROJECT: 'hooks/tsconfig.json' };

for (const compiler of ['tsx', './hooks/ts-node.js']) {
  await test(`listed before ${compiler}, it fuses what that has compiled, and reports the author's line`, () => {
    const env = { ...TS_NODE, SEQFUSE_REPORT: '1' };
    const outcome = outcomeOf(process.execPath, [...importing(OURS, compiler), 'hooks/typed.ts'], env);
    assert.match(outcome, /^6\nseqfuse: \S+typed\.ts:4: fused$/);
  });
}

await test("ts-node still finds the user's own mistakes, and no others", () => {
  const env = { ...TS_NODE, TS_NODE_LOG_ERROR: '1' };
  const outcome = outcomeOf(process.execPath, [...importing(OURS, './hooks/ts-node.js'), 'hooks/mistyped.ts'], env);
  assert.deepEqual(outcome.match(/TS\d+/g), ['TS2322']);
});

await test('Bun', async (suite) => {
  write('hooks/bun-plugin.js', "import seqfuse from 'seqfuse/esbuild'; Bun.plugin(seqfuse());");
  write('hooks/bun-excluding.js', "import seqfuse from 'seqfuse/esbuild'; Bun.plugin(seqfuse({ exclude: /app/ }));");
  write(
    'hooks/bun-build.js',
    `import seqfuse from 'seqfuse/esbuild';
    await Bun.build({ entrypoints: ['hooks/typed.ts'], outdir: 'out/bun', plugins: [seqfuse({ prune: true })] });
    await import('../out/bun/typed.js');`,
  );

  for (const [args, expected] of [
    [['--preload', OURS, 'hooks/app.js'], '6 object 1'],
    [['--preload', OURS, 'hooks/typed.ts'], '6'],
    [['--preload', './hooks/bun-plugin.js', 'hooks/typed.ts'], '6'],
    [['--preload', './hooks/bun-excluding.js', 'hooks/app.js'], '-6 object 1'],
    [['hooks/bun-build.js'], '6'],
  ]) {
    await suite.test(args.join(' '), () => assert.equal(outcomeOf(BUN, args), expected));
  }
});
