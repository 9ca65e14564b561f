// A ladder of sandboxed bots, a live broadcast and an audience that comes and goes, left running. Nothing should grow.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { listFolder } from '../server/bots/build/bot-files.ts';
import { setDesk } from '../server/broadcast/desk.ts';
import { editContest } from '../server/contest/contest.ts';
import { redefine } from '../server/contest/setup.ts';
import { amendTeam } from '../server/contest/teams.ts';
import { readDefinition } from '../shared/contest/definition.ts';
import { newFolder, percentile, prepare, startScript, startSite } from './support/site.ts';

const MINUTES = Number(process.env.MINUTES ?? 30);
const [TEAMS, VIEWERS, SAMPLE_MS, PARTS] = [8, 300, 10_000, 6];

const kit = zipSync(Object.fromEntries([...listFolder('kits/paintball/python')].map(([path, read]) => [path, read()])));
const ladder = { format: 'ladder', tag: 'rated', intervalSeconds: 10, options: { turns: 30 } };
const { data, db } = await prepare(ladder, Array(2 * TEAMS).fill(kit));
await editContest(db, 'cup', async (change) => {
  // Teams that are to meet on air do not meet in a ladder, so each stage has its own.
  for (const team of await change.db.selectFrom('teams').selectAll().execute())
    await amendTeam(change, team, { tags: [team.number <= TEAMS ? 'rated' : 'aired'] });
  const { definition } = change.contest;
  const onAir = {
    id: 'air',
    title: 'On air',
    format: 'round-robin',
    tag: 'aired',
    cycles: 10,
    start: 'auto',
    broadcast: 99,
    options: { turns: 60 },
  };
  await redefine(change, readDefinition({ ...definition, stages: [...definition.stages, onAir] }));
  await setDesk(change, { onAir: true, pace: 4, breakSeconds: 1 });
});
const temporary = newFolder();
process.env.TMPDIR = temporary;
const site = await startSite(data);

function family(pid: number): number[] {
  try {
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return [pid, ...children.flatMap((child) => family(Number(child)))];
  } catch {
    return [];
  }
}

const residentMb = (pid: number): number =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
const descriptors = (pid: number): number => readdirSync(`/proc/${pid}/fd`).length;
const samples: Record<string, number>[] = [];
let worker: number | undefined;

for (const end = Date.now() + MINUTES * 60_000; Date.now() < end; ) {
  const crowd = await startScript('crowd.js');
  await crowd.ask({ url: site.url, count: VIEWERS });
  for (let look = 0; look < 3; look++) {
    await sleep(SAMPLE_MS);
    for (const path of ['', '/stages/main', '/stages/main/series'])
      await (await fetch(`${site.url}/api/contests/cup${path}`)).text();
    worker ??=
      family(site.pid).find((pid) => readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('pool/worker.js')) ??
      site.pid;
    samples.push({
      'server MB': residentMb(site.pid),
      'player MB': residentMb(worker),
      'server descriptors': descriptors(site.pid),
      'player descriptors': descriptors(worker),
      processes: family(site.pid).length,
      'temporary files': readdirSync(temporary).length,
    });
  }
  await crowd.stop();
}
await site.stop();

const size = Math.floor(samples.length / PARTS);
console.log(
  `${(await db.selectFrom('games').select('id').execute()).length} games in ${MINUTES} minutes. The median in each sixth:`,
);
for (const name of Object.keys(samples[0])) {
  const medians = Array.from({ length: PARTS }, (_, part) =>
    percentile(
      samples.slice(part * size, (part + 1) * size).map((sample) => sample[name]),
      0.5,
    ),
  );
  console.log(`  ${name}: ${medians.map(Math.round).join(', ')}`);
}
process.exit();
