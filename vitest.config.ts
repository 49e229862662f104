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
          exclude: ['test/{package,publish}/**', '**/node_modules/**'],
        },
      },
      ...['package', 'publish'].map((name) => ({
        test: { ...shared, name, include: [`test/${name}/*.test.ts`], globalSetup: 'test/support/setup.ts' },
      })),
    ],
  },
});
