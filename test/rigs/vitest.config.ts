import { defineConfig } from 'vitest/config';

/** A rig downloads a toolchain or emulates a machine, so they run one at a time, with patience. */
export default defineConfig({
  test: {
    include: ['test/rigs/*.rig.ts'],
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
    fileParallelism: false,
    reporters: ['verbose'],
  },
});
