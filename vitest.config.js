import { defineConfig } from 'vitest/config';

const here = import.meta.dirname;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^polyfactor\/(testing|toolkit|container)$/, replacement: `${here}/src/$1/index.ts` },
      { find: /^@?polyfactor\/(\w+)$/, replacement: `${here}/packages/$1/src/index.ts` },
      { find: /^polyfactor$/, replacement: `${here}/src/index.ts` },
    ],
  },
  test: {
    include: ['{src,packages,examples,site/src}/**/*.test.ts'],
    setupFiles: ['scripts/seed-properties.mjs'],
    isolate: false,
    // The default leaves one core free, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
