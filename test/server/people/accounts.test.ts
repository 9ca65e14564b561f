import { beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../support/server.ts';
import { caller, contestOf, enterBots, newStore, PASSWORD, SHORT, stageIs } from '../../support/site.ts';

const keyOf = ({ url }) => url.split('#key=')[1];
const LIST = Buffer.from('Name;Team\nPupil A;Team 1\nPupil B;Team 2\nPupil C;Blue\npupil a;Blue\n');

/** The first organiser's link is their invitation. */
async function openSite(store, mode) {
  const server = await serve([...store.words, '--sign-up', mode]);
  const [, invitation] = await server.command.printed(/organiser#key=(\w+)\n/);
  const organiser = caller(server.url);
  await organiser.post('/accounts', { name: 'Teacher', password: PASSWORD, invitation });
  return { url: server.url, organiser, invitation };
}

describe.each([
  ['sqlite', 'invitation'],
  ['postgres', 'closed'],
])('on %s, with sign-up %s', (engine, mode) => {
  let store, url, organiser, invitation, ids;
  const pupils = {};
  const join = (name, invitation) => caller(url).call('POST', '/accounts', { name, password: PASSWORD, invitation });
  const signIn = async (name) => (await caller(url).call('POST', '/session', { name, password: PASSWORD })).status;

  beforeAll(async () => {
    store = await newStore(engine);
    ({ url, organiser, invitation } = await openSite(store, mode));
    const stages = [{ id: 'open', format: 'continuous-round-robin', ...SHORT }];
    await organiser.post('/contests', { id: 'cup', seed: '987654321', definition: contestOf(stages) });
    await enterBots(store, 'cup', ['idle', 'random']);
  });

  test('an account needs an invitation, which works once', async () => {
    expect(await organiser.get('/me')).toMatchObject({ organiser: true });
    for (const key of [undefined, 'guess', invitation]) expect((await join('Stranger', key)).status).toBe(403);
    const link = await organiser.call('POST', '/links/invitation');
    if (mode === 'closed') return expect(link.status).toBe(409);
    expect((await join('teacher', keyOf(link.body))).status).toBe(409);
    const both = await Promise.all(['Guest 1', 'Guest 2'].map((name) => join(name, keyOf(link.body))));
    expect(both.map(({ status }) => status).sort()).toEqual([201, 403]);
  });

  test('an import does what its preview said, and nothing the second time', async () => {
    const { rows: preview } = await organiser.post('/class-lists/preview?contest=cup', LIST);
    expect((await organiser.get('/people?search=pupil')).total).toBe(0);
    const { rows } = await organiser.post('/class-lists?contest=cup', LIST);
    expect(rows.map((row) => ({ ...row, person: null }))).toEqual(preview);
    ids = Object.fromEntries(rows.slice(0, 3).map(({ name, person }) => [name.at(-1), person]));
    const again = await organiser.post('/class-lists?contest=cup', LIST);
    expect(again.rows.map(({ outcome }) => outcome)).toEqual(['existing', 'existing', 'existing', 'duplicate']);
    expect((await organiser.get('/contests/cup/teams')).rows.map(({ name }) => name)).toEqual([
      'Blue',
      'Team 1',
      'Team 2',
    ]);
    expect(await signIn('Pupil A')).toBe(401);
  });

  test('a sign-in link survives being looked at, works once, and replaces the one before', async () => {
    const [lost] = (await organiser.post('/links/sign-in', { people: [ids.A] })).links;
    const { links } = await organiser.post('/links/sign-in', { people: [ids.A, ids.B] });
    const use = (who, link) => who.call('POST', '/password', { key: keyOf(link), password: PASSWORD });
    expect((await use(caller(url), lost)).status).toBe(403);
    for (const link of links) {
      const pupil = caller(url);
      expect((await fetch(link.url)).status).toBe(200);
      expect(await pupil.post('/password/owner', { key: keyOf(link) })).toEqual({ name: link.name });
      expect([(await use(pupil, link)).status, (await use(caller(url), link)).status]).toEqual([200, 403]);
      pupils[(await pupil.get('/me')).name.at(-1)] = pupil;
    }
  });

  test('a ban stops sessions and tokens at once, and lifting it brings neither back', async () => {
    const { token } = await pupils.B.post('/me/tokens', { label: 'script' });
    const access = async () => [
      await pupils.B.get('/me'),
      (await caller(url).call('GET', '/me', undefined, { Authorization: `Bearer ${token}` })).status,
      await signIn('Pupil B'),
    ];
    await organiser.ok('PATCH', `/people/${ids.B}`, { banned: true });
    expect(await access()).toEqual([null, 401, 403]);
    await organiser.ok('PATCH', `/people/${ids.B}`, { banned: false });
    expect(await access()).toEqual([null, 401, 200]);
  });

  test('a renamed person signs in by the new name', async () => {
    expect((await organiser.call('PATCH', `/people/${ids.B}`, { name: 'PUPIL A' })).status).toBe(409);
    await organiser.ok('PATCH', `/people/${ids.B}`, { name: '=Élève' });
    expect([await signIn('Pupil B'), await signIn('=élève')]).toEqual([401, 200]);
    expect((await organiser.get('/people?search=ELEVE')).rows).toMatchObject([{ id: ids.B }]);
  });

  test('a person exports and deletes their account, and the results stand', async () => {
    await stageIs(organiser, 'cup', 'open', { played: 1 });
    const table = await organiser.get('/contests/cup/stages/open');
    const exported = await pupils.A.get('/me/export');
    expect(exported).toMatchObject({ account: { name: 'Pupil A' }, teams: [{ name: 'Team 1' }] });
    expect(JSON.stringify(exported)).not.toMatch(/[0-9a-f]{32}/);
    expect((await pupils.A.call('DELETE', '/me', { confirmation: 'Pupil A' })).status).toBe(401);
    await pupils.A.ok('DELETE', '/me', { confirmation: PASSWORD });
    await organiser.ok('DELETE', `/people/${ids.B}`);
    expect([await pupils.A.get('/me'), await signIn('=élève')]).toEqual([null, 401]);
    expect(await organiser.get(`/teams/${exported.teams[0].id}`)).toMatchObject({ status: 'active', members: [] });
    expect(await organiser.get('/contests/cup/stages/open')).toEqual(table);
  });

  test('the last organiser who can sign in stays one', async () => {
    await organiser.ok('PATCH', `/people/${ids.C}`, { organiser: true });
    const own = `/people/${(await organiser.get('/me')).id}`;
    for (const request of [
      ['PATCH', own, { banned: true }],
      ['PATCH', own, { organiser: false }],
      ['DELETE', own],
      ['DELETE', '/me', { confirmation: PASSWORD }],
    ])
      expect((await organiser.call(...request)).body.error).toMatch(/last organiser/);
  });

  test('the audit log has what was done, and no refusal, preview or secret', async () => {
    await organiser.ok('PUT', '/me/password', { old: PASSWORD, password: `${PASSWORD}!` });
    const { rows } = await organiser.get('/audit');
    const lines = rows.map(({ actor, action, details }) => [actor, action, ...Object.values(details)].join(' / '));
    expect(lines).toEqual(
      expect.arrayContaining([
        'Teacher / Become an organiser',
        'Teacher / Create a contest / cup',
        'Teacher / Import a class list / cup',
        'Teacher / Make sign-in links, in place of any earlier ones / 2 newcomers',
        'Teacher / Change an account / Pupil B / true',
        'Teacher / Delete an account / =Élève',
      ]),
    );
    expect(lines.join()).not.toMatch(/would do|\/ Teacher|PUPIL A/);
    const stored = await (await store.db()).selectFrom('audit').select(['details', 'folded']).execute();
    expect(JSON.stringify(stored)).not.toMatch(new RegExp(`${PASSWORD}|987654321|[0-9a-f]{32}`));
    expect((await organiser.get('/audit?search=ÉLÈVE')).rows).toHaveLength(2);
    expect((await organiser.get('/audit?search=%25')).rows).toEqual([]);
    expect(String(await organiser.get('/audit.csv'))).toContain('Teacher,Delete an account,person: =Élève,yes');
  });

  test("pruning takes old casual matches and bots' logs, and nothing of a contest's results", async () => {
    const db = await store.db();
    const all = (table) => db.selectFrom(table).selectAll().execute();
    const daysAgo = (days) => new Date(Date.now() - days * 24 * 3600_000).toISOString();
    for (const days of [29, 31]) {
      await db
        .insertInto('matches')
        .values({ id: `m${days}`, finished_at: daysAgo(days), summary: '{}' })
        .execute();
      await db
        .insertInto('replays')
        .values({ match_id: `m${days}`, bytes: Buffer.from('x') })
        .execute();
    }
    await db
      .updateTable('games')
      .set({ finished_at: daysAgo(31) })
      .execute();
    const results = () => Promise.all(['series', 'games', 'recordings', 'standings'].map(all));
    const before = await results();
    expect(await all('logs')).not.toEqual([]);
    await organiser.ok('PUT', '/upkeep/pruning', { keepDays: 30 });
    await expect.poll(() => all('logs')).toEqual([]);
    expect([await all('matches'), await all('replays')]).toMatchObject([[{ id: 'm29' }], [{ match_id: 'm29' }]]);
    expect(await results()).toEqual(before);
  });
});
