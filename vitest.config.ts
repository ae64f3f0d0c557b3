import { defineConfig } from 'vitest/config';

// Limits are generous because no test measures speed: they only end a hang.
const limits = { testTimeout: 300_000, hookTimeout: 300_000 };
const shared = { ...limits, setupFiles: ['test/support/between-tests.ts'] };

export default defineConfig({
  test: {
    isolate: false,
    minWorkers: 1,
    maxWorkers: '100%',
    projects: [
      { test: { ...shared, name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/integration/**'] } },
      { test: { ...shared, name: 'integration', include: ['test/integration/**/*.test.ts'] } },
    ],
  },
});
