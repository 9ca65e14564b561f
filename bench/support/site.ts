import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtScript } from '../../server/base/paths.ts';
import { editContest } from '../../server/contest/contest.ts';
import { createContest } from '../../server/contest/setup.ts';
import { addSubmission } from '../../server/contest/submissions.ts';
import { addTeam } from '../../server/contest/teams.ts';
import { type Database, openDatabase } from '../../server/store/database.ts';
import { readDefinition } from '../../shared/contest/definition.ts';

process.setMaxListeners(0);

export function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'ringside-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A database with one Paintball contest, `cup`, and a team for each bot: a built-in one's name, or a zip. */
export async function prepare(
  stage: object,
  bots: readonly (string | Uint8Array)[],
): Promise<{ data: string; db: Database }> {
  const data = newFolder();
  const db = await openDatabase({ data });
  await createContest(
    db,
    'cup',
    readDefinition({ title: 'Cup', game: 'paintball', stages: [{ id: 'main', title: 'Main', ...stage }] }),
    1n,
  );
  await editContest(db, 'cup', async (change) => {
    for (const [at, source] of bots.entries())
      await addSubmission(change, await addTeam(change, `Team ${at + 1}`), { name: 'bot', author: '', source });
  });
  return { data, db };
}

export interface Child {
  readonly pid: number;
  ask<T>(question: object): Promise<T>;
  stop(): Promise<unknown>;
}

function asChild(child: ChildProcess): Child {
  process.on('exit', () => child.kill('SIGKILL'));
  return {
    pid: child.pid ?? 0,
    async ask<T>(question: object): Promise<T> {
      child.send(question);
      return (await once(child, 'message'))[0];
    },
    stop: () => Promise.all([once(child, 'exit'), child.kill('SIGINT')]),
  };
}

export async function startScript(name: string): Promise<Child> {
  const child = fork(join(import.meta.dirname, name), { execArgv: [] });
  await once(child, 'message');
  return asChild(child);
}

/** The built server. With `probed`, it answers the questions of probe.js. */
export async function startSite(data: string, probed = false): Promise<Child & { url: string }> {
  const child = fork(
    builtScript('cli/main.js'),
    ['serve', '--port', '0', '--data', data, '--jobs', '1', '--log-level', 'warn'],
    {
      execArgv: probed ? ['--import', join(import.meta.dirname, 'probe.js')] : [],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    },
  );
  const [line] = await once(child.stdout as NodeJS.ReadableStream, 'data');
  return { ...asChild(child), url: /http\S+/.exec(String(line))?.[0] ?? '' };
}

export async function until(check: () => Promise<unknown> | unknown, everyMs = 100): Promise<void> {
  while (!(await check())) await sleep(everyMs);
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export function spread(values: readonly number[]): string {
  return `p50 ${percentile(values, 0.5).toFixed(1)} ms, p99 ${percentile(values, 0.99).toFixed(1)} ms`;
}
