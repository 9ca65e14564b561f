import { defineConfig } from 'vitest/config';

/** Unit tests are quick, and need no build, no other process and no browser. */
const UNIT = 'test/{shared,client}/**/!(*.slow|*.browser).test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'unit' ? UNIT : 'test/**/*.test.ts'],
    // Loading the games afresh for each file would take a third of a unit run.
    isolate: mode !== 'unit',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
    // Many suites spend much of their time waiting for a server, so two cores have room for five.
    maxWorkers: 5,
  },
}));
