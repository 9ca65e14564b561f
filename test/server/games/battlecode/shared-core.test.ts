import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { findTool, TOOLS } from '../../../../server/bots/system/toolchain.ts';
import { root } from '../../../support/games.ts';

/** Runs in a process of its own, since it changes which cores that process may use. */
function observe(script) {
  const preamble = `
    import { execFileSync } from 'node:child_process';
    import { SharedCore } from './dist/server/games/battlecode/shared-core.js';
    const SHOW = ['grep', 'Cpus_allowed_list', '/proc/self/status'];
    const show = ([program, ...words] = SHOW) => console.log(String(execFileSync(program, words)).split(/\\s/)[1]);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', preamble + script], { cwd: root });
  return String(output).trim().split('\n');
}

const canShare = findTool(TOOLS.taskset) && availableParallelism() > 1;

test.skipIf(!canShare)('on a busy machine the teams and the engine share a core, until the last team leaves', () => {
  const [before, first, second, engine, after] = observe(`
    const teams = [SharedCore.join(() => true), SharedCore.join(() => false)];
    show();
    for (const team of teams) show(team.confine(SHOW));
    teams[0].admitEngine();
    teams[0].leave();
    show();
    teams[1].leave();
    show();`);
  expect(before).toMatch(/[-,]/);
  expect(first).toMatch(/^\d+$/);
  expect([second, engine, after]).toEqual([first, first, before]);
});

test.skipIf(!canShare)('no core is shared on an idle machine, or in a server', () => {
  const cores = observe(`
    console.log(SharedCore.join(() => false));
    const server = (await import('node:net')).createServer().listen(0, '127.0.0.1', () => {
      console.log(SharedCore.join(() => true));
      server.close();
    });`);
  expect(cores).toEqual(['undefined', 'undefined']);
});
