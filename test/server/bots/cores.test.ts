import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../support/games.ts';

const CORES = availableParallelism();

const RUNNER = `
  import { createInterface } from 'node:readline';
  import { leaseCore } from './dist/server/bots/system/cores.js';
  const leases = [];
  for await (const line of createInterface(process.stdin)) {
    const { take = 0, free } = JSON.parse(line);
    if (free !== undefined) leases[free].release();
    const taken = Array.from({ length: take }, leaseCore);
    leases.push(...taken);
    console.log(JSON.stringify(taken.map(({ core }) => core)));
  }`;

/** Running processes that know nothing of each other, in a group that other tests' sandboxes are not in. */
async function runners(count) {
  const env = { ...process.env, RINGSIDE_CORE_GROUP: randomUUID() };
  const all = Array.from({ length: count }, () => {
    const child = spawn(process.execPath, ['--input-type=module', '-e', RUNNER], { cwd: root, env });
    onTestFinished(() => child.kill());
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const ask = async (request) => {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      return JSON.parse((await lines.next()).value);
    };
    return { child, take: (take) => ask({ take }), free: (free) => ask({ free }) };
  });
  await Promise.all(all.map((runner) => runner.take(0)));
  return all;
}

test('processes that take cores at the same moment load them evenly', async () => {
  const all = await runners(3);
  const cores = (await Promise.all(all.map((runner) => runner.take(5 * CORES)))).flat();
  const counts = [...new Set(cores)].map((core) => cores.filter((other) => other === core).length);
  expect(counts).toEqual(Array(CORES).fill(15));
});

test('a process gets the one core that another has left free, whichever that is', async () => {
  const [server, worker] = await runners(2);
  const cores = await server.take(CORES);
  for (const [index, core] of cores.entries()) {
    await server.free(index);
    expect(await worker.take(1)).toEqual([core]);
  }
});

test('a core is judged by how many leases it has, not by which have ended', async () => {
  const [server, worker] = await runners(2);
  const cores = await server.take(2 * CORES);
  const emptied = cores[0];
  for (const [index, core] of cores.entries()) if (index < CORES || core === emptied) await server.free(index);
  expect(await worker.take(1)).toEqual([emptied]);
});

test("a killed process's core is free at once", async () => {
  const [server, killed, worker] = await runners(3);
  await server.take(CORES - 1);
  const [core] = await killed.take(1);
  killed.child.kill('SIGKILL');
  await once(killed.child, 'exit');
  expect(await worker.take(1)).toEqual([core]);
});
