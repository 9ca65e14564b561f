import { defineConfig } from 'vitest/config';

/** A rig downloads a toolchain or emulates a machine, so they run one at a time, with patience. */
export default defineConfig({
  test: {
    include: ['test/rigs/*.rig.ts'],
    testTimeout: 2_700_000,
    hookTimeout: 2_700_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
    fileParallelism: false,
    reporters: ['verbose'],
  },
});
