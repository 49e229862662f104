import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 180_000, hookTimeout: 300_000, isolate: false };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'source',
          include: ['{packages,grammars,codegen,test}/**/*.test.ts'],
          exclude: ['test/package/**', '**/node_modules/**'],
        },
      },
      {
        test: {
          ...shared,
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/support/setup.ts',
        },
      },
    ],
  },
});
