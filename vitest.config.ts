import { dirname, join, relative, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Unit tests are quick, and need no build, no other process and no browser. */
const UNIT = 'test/{shared,client}/**/!(*.slow|*.browser).test.ts';

/** Vitest starts the largest files first. These are small but long, and a run would end waiting for them alone. */
const LONG = /\/release\/|\/(crashes|networks|package|full-disk)\.test|\.browser\.test/;

class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    // Browsers keep the cores busy, so the long files are spread among the others rather than all run at once.
    const place = (file: TestSpecification): number => sorted.indexOf(file) / (LONG.test(file.moduleId) ? 2 : 1);
    return sorted.toSorted((a, b) => place(a) - place(b));
  }
}

/** Leads imports of the source to the build, which Node loads in half the time. `npm test` asks for it, having just built. */
const useBuild: Plugin = {
  name: 'use-build',
  enforce: 'pre',
  resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return undefined;
    const path = relative(import.meta.dirname, resolve(dirname(importer), source));
    const isBuilt = /^(shared|server)[\\/].*\.ts$/.test(path);
    return isBuilt ? join(import.meta.dirname, 'dist', path.replace(/ts$/, 'js')) : undefined;
  },
};

export default defineConfig(({ mode }) => ({
  plugins: mode === 'built' ? [useBuild] : [],
  test: {
    include: [mode === 'unit' ? UNIT : 'test/**/*.test.ts'],
    // Loading the games afresh for each file would take a third of a unit run.
    isolate: mode !== 'unit',
    server: { deps: { external: [/\/dist\/(shared|server)\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 60 } },
    // Many suites spend much of their time waiting for a server, so two cores have room for five.
    maxWorkers: 5,
    sequence: { sequencer: LongFirst },
  },
}));
