import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { pythonBot } from '../../support/bots.ts';
import { scratch } from '../../support/cli.ts';
import { runInProcess } from '../../support/in-process.ts';
import { kit } from '../../support/kits.ts';
import { contestOf, newStore, openSite, signUp } from '../../support/site.ts';

const SHORT = {
  paintball: { turns: 4 },
  tanks: {},
  pacghost: { turns: 4 },
  codeside: { ticks: 10 },
  battlecode: { rounds: 15 },
};

let site;
let person;
let token;
let contests = 0;

beforeAll(async () => {
  site = await openSite(await newStore());
  person = await signUp(site.url, 'ann');
  ({ token } = await person.post('/me/tokens', { label: 'laptop' }));
});

const submit = (contest, bot, cwd) =>
  runInProcess(['submit', `${site.url}/contests/${contest}`, bot, '--token', token], cwd);

/** Submits to a new contest, in which the bot meets the reference player once. Gives that game, and the bot's seat. */
async function submitAndPlay(game, bot, cwd, stage = {}) {
  const id = `cup-${++contests}`;
  const definition = contestOf([{ id: 'check', format: 'check', options: SHORT[game], ...stage }], { game });
  await site.organiser.post('/contests', { id, definition });
  const team = await person.post(`/contests/${id}/teams`, { name: 'Ours' });
  expect(await submit(id, bot, cwd)).toContain('It built');

  const { rows } = await person.sees(`/contests/${id}/stages/check/series`, (page) =>
    expect(page.rows[0].status).toBe('done'),
  );
  const [played] = (await person.get(`/series/${rows[0].id}`)).games;
  const seat = played.result.seats.findIndex(({ name }) => name === 'Ours');
  expect(played.result.seats[seat], played.result.seats[seat].why).toMatchObject({ verdict: 'ok' });
  return { played, seat, team };
}

test.each([
  [{}, 'I wrote'],
  [{ readOnly: true }, 'I could not write'],
])('in a stage with %j, a bot prints "%s", and its team is told where that belongs', async (stage, line) => {
  const before = 'try: open("note", "w"); print("I wrote")\nexcept OSError: print("I could not write")';
  const { team } = await submitAndPlay('paintball', 'bot.py', scratch({ 'bot.py': pythonBot({ before }) }), stage);
  const [{ log }] = (await person.get(`/teams/${team.id}`)).submissions;
  expect(log).toMatch(new RegExp(`"${line}" on standard output.* belongs on standard error`));
});

test('an uploaded tar.gz is built, and told of a library that is not here', async () => {
  await site.organiser.post('/contests', { id: 'tar', definition: contestOf([{ id: 'check', format: 'check' }]) });
  const team = await person.post('/contests/tar/teams', { name: 'Ours' });
  const body = execFileSync('tar', [
    '-cz',
    '-C',
    scratch({ 'main.py': 'import brain', 'brain.py': 'import absent' }),
    '.',
  ]);
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/octet-stream' };
  const response = await fetch(`${site.url}/api/teams/${team.id}/submissions?name=bot.tar.gz`, {
    method: 'POST',
    headers,
    body,
  });
  await person.sees(`/submissions/${(await response.json()).id}`, (submission) =>
    expect(submission).toMatchObject({
      status: 'failed',
      log: expect.stringMatching(/brain\.py, line 1.*needs absent, /s),
    }),
  );
  expect(await person.get('/languages')).toContainEqual(
    expect.objectContaining({ id: 'javascript', version: process.versions.node }),
  );
});

test.each(Object.keys(SHORT))('a %s kit plays in a contest, and repeats the game from its replay', async (game) => {
  const cwd = scratch(kit(game, 'python', 'mybot/'));
  const { played, seat } = await submitAndPlay(game, 'mybot', cwd);
  writeFileSync(join(cwd, 'contest.replay'), await person.get(`/matches/${played.id}/replay`));
  expect(await runInProcess(['debug', 'contest.replay', 'mybot', '--seat', seat], cwd)).toContain('the same answer');
});

test.each([
  ['a folder', 'my-team', () => kit('battlecode', 'java', 'my-team/')],
  ['a zip of its folder', 'team.zip', () => ({ 'team.zip': zipSync(kit('battlecode', 'java', 'starter/')) })],
  ['a zip of loose files', 'team.zip', () => ({ 'team.zip': zipSync(kit('battlecode', 'java')) })],
  ['a named package, alone in its folder', 'teams#starter', () => kit('battlecode', 'java', 'teams/starter/')],
])('the counted Java kit survives the upload as %s', async (_form, bot, files) => {
  await submitAndPlay('battlecode', bot, scratch(files()));
});

test('compiled classes keep the folder of their package', async () => {
  const replies = JSON.stringify('idle idle idle idle\n'.repeat(4));
  const cwd = scratch({
    'Main.java': `package team; class Main { public static void main(String[] words) { System.out.print(${replies}); } }`,
  });
  execFileSync('javac', ['-d', 'classes', 'Main.java'], { cwd });
  await submitAndPlay('paintball', 'classes', cwd);
});

test.each([
  ['mybot/main.py', kit('paintball', 'python', 'mybot/'), 'main.py needs paintball.py'],
  ['mybot/main.mjs', kit('paintball', 'javascript', 'mybot/'), 'main.mjs needs paintball.mjs'],
  ['builtin:strong', {}, 'takes a file, a folder or a zip'],
])('%s is not sent, as it could not play', async (bot, files, cause) => {
  await expect(submit('none', bot, scratch(files))).rejects.toThrow(cause);
});
