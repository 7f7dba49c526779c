import { defineConfig } from 'vitest/config';

/** Where .ci/run wants the results, to add them up. */
const report = process.env.VITEST_JSON_OUTPUT_FILE;

export default defineConfig({
  test: {
    include: ['{src,scripts,demo}/**/*.test.{ts,js}'],
    // Only there to end a hang: a busy machine must not fail a test.
    testTimeout: 60_000,
    reporters: report ? ['default', ['json', { outputFile: report }]] : ['default'],
  },
});
