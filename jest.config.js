const project = (displayName, folder, extension) => ({
  displayName,
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  moduleNameMapper: {
    '^seqfuse$': `<rootDir>/${folder}/index.${extension}`,
    '^seqfuse/(async|node)$': `<rootDir>/${folder}/$1/index.${extension}`,
    '^(\\..*)\\.js$': '$1',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/cjs/package.json', '<rootDir>/spec/package'],
  testMatch: ['<rootDir>/spec/**/*.spec.js'],
});

/** These use no compiled loop of the test's own process, or choose the tier themselves. */
const TIER_BLIND = [
  '/spec/async/',
  '/spec/engine/',
  '/spec/built/',
  '/spec/perf/',
  '/spec/plugin/',
  '/docs/(pages|types)',
  'async\\.spec',
];
/** These look inside lib, or start processes that use the built package anyway. */
const NOT_FOR_DIST = [
  '/spec/engine/',
  '/spec/built/',
  '/spec/perf/',
  '/spec/plugin/',
  '/docs/(pages|types)',
  'fast-paths',
  'lines\\.spec',
];

export default {
  testTimeout: 120_000,
  maxWorkers: '100%',
  projects: [
    { ...project('cursors', 'lib', 'ts'), setupFiles: ['<rootDir>/spec/support/use-cursors.js'] },
    {
      ...project('compiled', 'lib', 'ts'),
      setupFiles: ['<rootDir>/spec/support/use-loops.js'],
      testPathIgnorePatterns: TIER_BLIND,
    },
    // The package as users get it: built, and choosing its own tier.
    { ...project('built', 'dist/cjs', 'js'), testPathIgnorePatterns: NOT_FOR_DIST },
  ],
};
