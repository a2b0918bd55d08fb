const common = {
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: {
    '^seqfuse$': '<rootDir>/lib/index.ts',
    '^seqfuse/(async|node)$': '<rootDir>/lib/$1/index.ts',
    '^(\\..*)\\.js$': '$1',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/spec/package'],
  testMatch: ['<rootDir>/spec/**/*.spec.js'],
};

/** These run no compiled loop, choose the tier themselves, or try the built package in a process of its own. */
const RUN_ONCE = ['/spec/async/', '/spec/engine/', '/spec/built/', 'async\\.spec'];

export default {
  testTimeout: 120_000,
  projects: [
    { ...common, displayName: 'cursors', setupFiles: ['<rootDir>/spec/support/use-cursors.js'] },
    {
      ...common,
      displayName: 'compiled',
      setupFiles: ['<rootDir>/spec/support/use-loops.js'],
      testPathIgnorePatterns: RUN_ONCE,
    },
  ],
};
