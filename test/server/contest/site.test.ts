import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { readReplay } from '../../../shared/replay/file.ts';
import { pythonBot } from '../../support/bots.ts';
import { ringside, scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { serve } from '../../support/server.ts';
import {
  caller,
  contestant,
  contestOf,
  ENGINES,
  newStore,
  openSite,
  PASSWORD,
  SHORT,
  signUp,
  stageIs,
} from '../../support/site.ts';

const BOT = pythonBot({ before: 'print("my secret plan", file=sys.stderr)' });
const FORMULA = '=HYPERLINK("x"),<b>';
const zipOf = (files, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, [Buffer.from(text), options]])));
const refused = (status, cause) => ({ status, body: { error: expect.stringMatching(cause) } });

describe.each(ENGINES)('on %s', (engine) => {
  let store, site, ann, bob;
  const open = { id: 'open', format: 'continuous-round-robin', ...SHORT };
  const create = (id, ...definition) => site.organiser.post('/contests', { id, definition: contestOf(...definition) });

  beforeAll(async () => {
    store = await newStore(engine);
    site = await openSite(store, [], { env: { RINGSIDE_BUILD_SECONDS: '20' } });
    await create('cup', [open], { teamSize: 2 });
    ann = await contestant(site.url, 'cup', 'ann');
    bob = await contestant(site.url, 'cup', FORMULA);
  });

  describe('people:', () => {
    test("the organiser's link works once", async () => {
      expect(await ann.call('POST', '/organisers', { key: site.key })).toMatchObject(refused(403, /has been used/));
      expect([(await site.organiser.get('/me')).organiser, (await ann.get('/me')).organiser]).toEqual([true, false]);
    });

    test('a name is taken in any case, a short password is refused, and signing out ends the session', async () => {
      const person = await signUp(site.url, 'Zoë');
      expect(await site.visitor.call('POST', '/accounts', { name: 'ZOE\u0308', password: PASSWORD })).toMatchObject(
        refused(409, /is taken/),
      );
      expect(await site.visitor.call('POST', '/accounts', { name: 'x', password: 'short' })).toMatchObject(
        refused(400, /at least 8/),
      );
      expect(await site.visitor.call('POST', '/accounts', { name: 'x', password: '😀'.repeat(100) })).toMatchObject(
        refused(400, /too long/),
      );
      expect(await site.visitor.call('POST', '/accounts', { name: '\u200b', password: PASSWORD })).toMatchObject(
        refused(400, /empty/),
      );
      const copy = caller(site.url, person.cookie);
      await person.ok('DELETE', '/session');
      expect(await copy.get('/me')).toBeNull();
      const { headers } = await person.call('POST', '/session', { name: 'zoë', password: PASSWORD });
      expect(headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
    });

    test("guessing is cut off, even all at once, and an organiser's link lets the owner back in", async () => {
      const owner = await signUp(site.url, 'target');
      const guess = async (password) =>
        (await caller(site.url).call('POST', '/session', { name: 'target', password })).status;
      const statuses = await Promise.all(Array.from({ length: 14 }, (_, at) => guess(`guess ${at}`)));
      while (statuses.at(-1) !== 429 || (await guess('one more')) !== 429) statuses.push(await guess('another'));
      expect(statuses.filter((status) => status === 401).length).toBeLessThanOrEqual(10);
      expect(await guess(PASSWORD)).toBe(429);

      const key = (await site.organiser.post('/links/password', { name: 'target' })).url.split('key=')[1];
      await caller(site.url).post('/password', { key, password: 'a new password' });
      expect([await guess('a new password'), await owner.get('/me')]).toEqual([200, null]);
    });

    test.each([{ origin: 'https://elsewhere.example' }, { 'sec-fetch-site': 'same-site' }, { origin: 'null' }])(
      "a request from another site's page, with %j, changes nothing",
      async (headers) => {
        expect(await ann.call('DELETE', '/contests/cup/membership', undefined, headers)).toMatchObject(
          refused(403, /another site/),
        );
      },
    );

    test('an invitation admits people up to the size of a team, one team each, and lapses when someone leaves', async () => {
      const { invitation: key } = await ann.get(`/teams/${ann.team}`);
      const [mate, third] = [await signUp(site.url, 'mate'), await signUp(site.url, 'third')];
      expect(await bob.call('POST', '/invitations', { key })).toMatchObject(refused(409, /one team in a contest/));
      await mate.post('/invitations', { key });
      expect(await third.call('POST', '/invitations', { key })).toMatchObject(refused(409, /at most 2 members/));
      expect(await third.call('POST', '/contests/cup/teams', { name: ' ANN ' })).toMatchObject(
        refused(409, /already a team/),
      );
      await mate.ok('DELETE', '/contests/cup/membership');
      expect(await mate.call('POST', '/invitations', { key })).toMatchObject(refused(404, /no longer good/));
      const upload = await third.call('POST', `/teams/${ann.team}/submissions?name=bot.py`, Buffer.from(BOT));
      expect(upload).toMatchObject(refused(403, /you have no team in this contest: make one/));
    });
  });

  describe('submissions:', () => {
    test('a team with no bot can neither challenge nor be challenged', async () => {
      expect(await ann.call('POST', `/teams/${bob.team}/challenges`, {})).toMatchObject(
        refused(409, /has no bot yet: it needs a submission/),
      );
    });

    test.each([
      ['is not a zip', 'bot.zip', 'print(1)', /not a zip file/],
      ['is empty', 'bot.py', '', /is empty/],
      [
        'unpacks past the limit',
        'bot.zip',
        zipOf({ 'big.py': Buffer.alloc(65 * 2 ** 20) }, { level: 1 }),
        /unpacks to more than/,
      ],
      ['leaves its folder', 'bot.zip', zipOf({ '../bot.py': BOT }), /leads out of/],
      ['has a link', 'bot.zip', zipOf({ 'bot.py': '/etc/passwd' }, { os: 3, attrs: 0o120777 << 16 }), /is a link/],
      ['is too large', 'bot.py', Buffer.alloc(9 * 2 ** 20), /larger than the limit of 8 MB/],
    ])('an upload that %s is refused at once', async (_, name, content, cause) => {
      expect((await ann.upload(name, content)).body.error).toMatch(cause);
      expect((await ann.get(`/teams/${ann.team}`)).submissions).toEqual([]);
    });

    test('files as people save and zip them build and play', async () => {
      const saved = `\ufeff${BOT.replaceAll('\n', '\r\n')}`;
      expect(await ann.submit('mon robot é.py', saved)).toMatchObject({ status: 'good', version: 1 });
      expect(
        (await bob.submit('My Bot.zip', zipOf({ 'My Bot/main.py': BOT, '__MACOSX/My Bot/._main.py': 'x' }))).status,
      ).toBe('good');
      await stageIs(site.visitor, 'cup', 'open', { played: 1 });
      const [{ games }] = (await site.visitor.get('/contests/cup/stages/open/series')).rows;
      expect(readReplay(await site.visitor.get(`/matches/${games[0].id}/replay`)).result.seats).toMatchObject([
        { verdict: 'ok' },
        { verdict: 'ok' },
      ]);
      expect(String(await ann.get(`/teams/${ann.team}/logs/${games[0].id}`))).toBe('my secret plan\n');
    });

    test('a build that includes a file of the host fails with its log, and the last good submission stays', async () => {
      const secret = join(scratch({ 'secret.h': 'int main() {}' }), 'secret.h');
      const failed = await ann.submit('bot.cpp', `#include "${secret}"\nint main();`);
      expect(failed).toMatchObject({ status: 'failed', log: expect.stringMatching(/did not compile.*No such file/s) });
      expect((await site.visitor.get('/contests/cup/stages/open/series')).rows).toMatchObject([
        { status: 'done', versions: [1, 1] },
      ]);
      expect((await site.visitor.get(`/teams/${ann.team}`)).submissions[0]).toEqual({
        id: failed.id,
        version: 2,
        status: 'failed',
        at: failed.at,
      });
    });

    test('ringside submit sends a folder with a token, and the new version replaces the record', async () => {
      const { token } = await ann.post('/me/tokens', { label: 'laptop' });
      const cwd = scratch({ 'mybot/main.py': BOT, 'mybot/.git/config': '', 'notes/plan.txt': '' });
      const submit = (bot, env) => ringside(['submit', `${site.url}/contests/cup`, bot], { cwd, env });
      expect(await submit('mybot', { RINGSIDE_TOKEN: token })).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/It built/),
        stderr: expect.stringMatching(/The organisers can/),
      });
      const [{ id }] = (await ann.get(`/teams/${ann.team}`)).submissions;
      expect(Object.keys(unzipSync(await ann.get(`/submissions/${id}/source`)))).toEqual(['main.py']);
      await site.visitor.sees('/contests/cup/stages/open/series', ({ rows }) =>
        expect(rows.map(({ status, versions }) => `${status} ${versions}`).sort()).toEqual([
          'done 3,1',
          'replaced 1,1',
        ]),
      );
      expect(await submit('notes', { RINGSIDE_TOKEN: token })).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/did not build/),
      });
      await ann.ok('DELETE', `/me/tokens/${(await ann.get('/me/tokens'))[0].id}`);
      expect(await submit('mybot', { RINGSIDE_TOKEN: token })).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/token is not known/),
      });
    });

    test('a scrimmage waits while the contest is paused, and counts for nothing', async () => {
      const table = await site.visitor.get('/contests/cup/stages/open');
      await site.organiser.ok('PUT', '/contests/cup/paused', { paused: true });
      const { id } = await ann.post(`/teams/${bob.team}/challenges`, { map: 'Field1' });
      expect((await ann.submit('broken.zip', zipOf({ 'readme.txt': 'x' }))).status).toBe('failed');
      expect((await site.organiser.get('/contests/cup/queue')).jobs).toMatchObject([
        { id, running: false, what: `ann v ${FORMULA}` },
      ]);
      await site.organiser.ok('PUT', '/contests/cup/paused', { paused: false });
      const { games } = await ann.sees(`/series/${id}`, ({ status }) => expect(status).toBe('done'));
      expect(games.map(({ result }) => result.map)).toEqual(['Field1', 'Field1']);
      expect(games[0].result.seed).not.toBe(games[1].result.seed);
      expect(await site.visitor.get('/contests/cup/stages/open')).toEqual(table);
    });

    test("a member plays another team's bot from a browser", async () => {
      const { id, seats } = await ann.post(`/teams/${bob.team}/play`);
      const room = await site.join(id, { token: seats[0].token });
      await expect.poll(() => room.state.status).toBe('running');
      expect(room.state.seats[1].name).toBe(FORMULA);
      await ann.post(`/teams/${bob.team}/play`);
      await expect.poll(() => room.state.error).toMatch(/began another match/);
      await room.leave();
    });

    test('the times of a contest open and close it', async () => {
      const [past, future] = ['2020-01-01T00:00:00+02:00', '2100-01-01T00:00:00Z'];
      await create('timed', [open], { opensAt: future });
      const { id } = await ann.post('/contests/timed/teams', { name: 'ann' });
      const upload = () => ann.call('POST', `/teams/${id}/submissions?name=bot.py`, Buffer.from(BOT));
      expect(await upload()).toMatchObject(refused(403, /not opened yet/));
      await site.organiser.ok(
        'PUT',
        '/contests/timed/definition',
        contestOf([open], { opensAt: past, registrationEndsAt: past }),
      );
      expect(await bob.call('POST', '/contests/timed/teams', { name: 'late' })).toMatchObject(
        refused(403, /registration has ended/),
      );
      expect((await upload()).status).toBe(201);
      const freezesAt = new Date(Date.now() + 500).toISOString();
      await site.organiser.ok('PUT', '/contests/timed/definition', contestOf([open], { freezesAt }));
      await site.visitor.sees('/contests/timed', ({ champion }) => expect(champion?.name).toBe('ann'));
      expect(await upload()).toMatchObject(refused(403, /frozen/));
      await ann.ok('DELETE', '/contests/timed/membership');
      expect((await ann.get(`/teams/${id}`)).status).toBe('active');
    });
  });

  describe('an organiser', () => {
    test('uploads a map as people save it, which stays secret until a fixed stage plays it', async () => {
      const text = readFileSync(join(root, 'maps/paintball/Field2.txt'), 'utf8');
      const upload = (name, bytes) => site.organiser.call('POST', `/contests/cup/maps?secret=true&name=${name}`, bytes);
      expect(await upload('Hidden.txt&secrett=true', Buffer.from(text))).toMatchObject(refused(400, /secrett/));
      expect(await upload('Bad.txt', Buffer.from(text.slice(0, 300)))).toMatchObject(refused(400, /^Bad.*line/));
      expect(
        (await upload('Hidden.TXT', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'))).status,
      ).toBe(201);
      const final = { id: 'final', format: 'single-elimination', maps: ['hidden'], ...SHORT };
      await site.organiser.ok('PUT', '/contests/cup/definition', contestOf([open, final]));
      expect(JSON.stringify(await ann.get('/contests/cup'))).not.toMatch(/hidden/i);
      expect(await ann.call('POST', `/teams/${bob.team}/challenges`, { map: 'Hidden' })).toMatchObject(
        refused(400, /there is no map/),
      );
      expect(await site.organiser.call('DELETE', '/contests/cup/maps/Hidden')).toMatchObject(
        refused(409, /played on that map/),
      );

      await site.organiser.post('/contests/cup/stages/final/start');
      await stageIs(ann, 'cup', 'final', { status: 'finished' });
      expect((await ann.get('/contests/cup/stages/final/series')).rows[0].games[0].result.map).toBe('Hidden');
    });

    test('cannot take away or reshape a stage that has begun', async () => {
      const put = (...stages) => site.organiser.call('PUT', '/contests/cup/definition', contestOf(stages));
      expect(await put(open)).toMatchObject(refused(409, /"final" has begun, so it cannot be removed/));
      expect(await put({ ...open, format: 'ladder' }, { id: 'final', format: 'single-elimination' })).toMatchObject(
        refused(409, /"format" cannot be changed/),
      );
      const final = { id: 'final', format: 'single-elimination' };
      expect(await put(open, { ...final, thirdPlace: false })).toMatchObject(
        refused(409, /"thirdPlace" cannot be changed/),
      );
      expect(await put({ ...open, maps: ['Hidden'] }, final)).toMatchObject(refused(400, /is secret/));
      const definition = contestOf([{ ...open, options: { properties: '{"max_tick_cont":50}' } }], {
        game: 'codeside',
      });
      expect(await site.organiser.call('POST', '/contests', { id: 'typo', definition })).toMatchObject(
        refused(400, /max_tick_cont/),
      );
      expect(await put({ ...open, options: { turn: 1 } })).toMatchObject(refused(400, /there is no option "turn"/));
    });

    test('exports standings in which a name is never a formula', async () => {
      const lines = String(await site.visitor.get('/contests/cup/stages/open/standings.csv')).split('\r\n');
      expect(lines[0]).toBe('\ufeffRank,Team,Won,Drawn,Lost,Points,Games ±');
      expect(lines).toContain(`1,"'=HYPERLINK(""x""),<b>",0,1,0,1,0`);
    });

    test('backs the running site up, and restores it whole on the other kind of database', async () => {
      const [file, other] = [join(scratch(), 'site.backup'), await newStore(ENGINES.find((one) => one !== engine))];
      expect((await ringside(['backup', file, ...store.words])).status).toBe(0);
      writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, -200));
      expect(await ringside(['restore', `${file}.cut`, ...other.words])).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/damaged/),
      });
      expect(await ringside(['restore', file, ...other.words])).toMatchObject({ status: 0, stderr: '' });
      expect(await ringside(['restore', file, ...other.words])).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/only into an empty one/),
      });

      const restored = await serve(other.words);
      const [game] = (await ann.get('/contests/cup/stages/final/series')).rows[0].games;
      for (const path of [
        '/contests/cup',
        '/contests/cup/stages/final',
        `/teams/${ann.team}`,
        `/matches/${game.id}/replay`,
      ])
        expect(await caller(restored.url, ann.cookie).get(path), path).toEqual(await ann.get(path));
      expect(restored.command.stdout).not.toMatch(/organiser#key/);
    });

    test('deletes a contest with all that it holds, and can use its address again', async () => {
      await site.organiser.ok('DELETE', '/contests/cup');
      const db = await store.db();
      const count = async (table) => (await db.selectFrom(table).selectAll().execute()).length;
      // What is left is the one team and bot of the timed contest.
      expect(
        await Promise.all(['recordings', 'games', 'series', 'maps', 'sources', 'teams', 'standings'].map(count)),
      ).toEqual([0, 0, 0, 0, 1, 1, 1]);
      await create('cup', [open]);
      await (await contestant(site.url, 'cup', 'newcomer')).submit('bot.py', BOT);
      await site.visitor.sees('/contests/cup/stages/open', ({ rows }) =>
        expect(rows).toMatchObject([{ team: { name: 'newcomer' } }]),
      );
    });
  });
});

test('without a sandbox, uploaded code is refused unless the operator insists by name', async () => {
  const store = await newStore();
  const options = { env: { RINGSIDE_SANDBOX: 'off' } };
  const site = await openSite(store, [], options);
  await site.organiser.post('/contests', { id: 'cup', definition: contestOf([{ id: 'ladder', format: 'ladder' }]) });
  const ann = await contestant(site.url, 'cup', 'ann');
  expect(await ann.upload('bot.py', BOT)).toMatchObject(
    refused(403, /not run without a sandbox.*--run-uploads-without-sandbox/),
  );
  await site.command.stop();
  ann.url = (await serve([...store.words, '--run-uploads-without-sandbox'], options)).url;
  expect((await ann.submit('bot.py', BOT)).status).toBe('good');
});
