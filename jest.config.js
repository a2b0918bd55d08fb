/** In Jest's sandbox each use of a global is slow, unless it is handed to every module. No spec may replace these. */
const FAST_GLOBALS = ['Array', 'Map', 'Math', 'Number', 'Object', 'Promise', 'Reflect', 'Set', 'String', 'Symbol'];

const project = (displayName, folder, extension) => ({
  displayName,
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  // These two packages come only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!p-retry|is-network-error)', '<rootDir>/dist/'],
  moduleNameMapper: {
    '^seqfuse$': `<rootDir>/${folder}/index.${extension}`,
    '^seqfuse/(async|node)$': `<rootDir>/${folder}/$1/index.${extension}`,
    '^(\\..*)\\.js$': '$1',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/.*package\\.json', '<rootDir>/spec/package', '<rootDir>/perf/out'],
  sandboxInjectedGlobals: FAST_GLOBALS,
  testMatch: ['<rootDir>/spec/**/*.spec.js'],
});

/** These take long or need the built package, so they are left to `npm run test:all`. */
const SLOW = ['/spec/built/', '/spec/perf/', '/docs/(pages|types|architecture)', '/plugin/laws', '/recursion\\.spec'];

/** These use no compiled loop of the test's own process, or choose the tier themselves. */
const TIER_BLIND = [
  '/spec/(async|engine|built|perf|plugin)/',
  '/docs/(pages|types|architecture)',
  'async\\.spec',
  'fast-paths',
];

/** Between them these reach every operation of every entry, so they show what a build has dropped or misplaced. */
const FOR_EACH_BUILD = [
  '/spec/(seq|sources/sources|edit/edits)\\.spec',
  '/laws/(arguments|async|boost|closing|flows|model|stacks|surface|toolkit)\\.spec',
  '/node/(chunks|line-end|run-file|stacks|write-formats)\\.spec',
];

/** Only the full build chooses its own tier, and may change it from one run of a pipeline to the next. */
const FOR_FULL_BUILD = [...FOR_EACH_BUILD, '/laws/(?!peers|recursion)', '/spec/hosts/', '/docs/examples'];

const onLib = (name, setup, ignored) => ({
  ...project(name, 'lib', 'ts'),
  setupFiles: [`<rootDir>/spec/support/${setup}.js`],
  testPathIgnorePatterns: ignored,
});

/** Specs of files and of refused calls seldom reach a loop, so their compiled run is left to `npm run test:all` too. */
const SLOW_COMPILED = [...SLOW, '/spec/node/', '/laws/(arguments|comparators|surplus|uncalled)'];

const allBut = (patterns) => `^(?!.*(${patterns.join('|')}))`;

export default {
  testTimeout: 120_000,
  maxWorkers: '100%',
  projects: [
    onLib('plain', 'use-plain', SLOW),
    onLib('compiled', 'use-loops', [...SLOW_COMPILED, ...TIER_BLIND]),
    onLib('slow', 'use-plain', [allBut(SLOW)]),
    onLib('slow-compiled', 'use-loops', [allBut(SLOW_COMPILED), ...TIER_BLIND]),
    { ...project('built', 'dist/cjs', 'js'), testPathIgnorePatterns: [allBut(FOR_FULL_BUILD)] },
    { ...project('lean', 'dist/lean/cjs', 'js'), testPathIgnorePatterns: [allBut(FOR_EACH_BUILD)] },
  ],
};
