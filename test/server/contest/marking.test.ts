import { parse } from 'csv-parse/sync';
import { unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { checklistOf } from '../../../server/contest/checklist.ts';
import { changeContest, editContest, findContest } from '../../../server/contest/contest.ts';
import { copyContest } from '../../../server/contest/copy.ts';
import { addHouseBot } from '../../../server/contest/house-bots.ts';
import { resultsSheet } from '../../../server/contest/marking/results-sheet.ts';
import { recordInAdvance, releaseSeries } from '../../../server/contest/organiser-actions.ts';
import { viewTable } from '../../../server/contest/reports/tables.ts';
import { teamResults } from '../../../server/contest/reports/team-results.ts';
import { loadSeries } from '../../../server/contest/series/games.ts';
import { pythonBot } from '../../support/bots.ts';
import { kit } from '../../support/kits.ts';
import { simulatedContest } from '../../support/simulated-contest.ts';
import { contestant, contestOf, ENGINES, newStore, openSite, SHORT } from '../../support/site.ts';
import { disguised, PLANNER, SWEEPER } from '../../support/sources.ts';

const FORMULA = '=1+1/../CON';
const withKit = (files) =>
  zipSync({
    ...kit('paintball', 'python'),
    ...Object.fromEntries(files.map(([path, text]) => [path, Buffer.from(text)])),
  });
const rowsOf = (bytes) => parse(Buffer.from(bytes), { bom: true, columns: true });

describe('a class', () => {
  let site, store, ann, bob, cat, house;

  beforeAll(async () => {
    store = await newStore();
    site = await openSite(store);
    const stages = [
      { id: 'league', format: 'continuous-round-robin', ...SHORT },
      { id: 'final', format: 'single-elimination', entrants: [{ from: 'league', top: 2 }], ...SHORT },
    ];
    await site.organiser.post('/contests', {
      id: 'cup',
      definition: contestOf(stages, { freezesAt: '2100-01-01T00:00:00Z' }),
    });
    await site.organiser.ok('PUT', '/contests/cup/paused', { paused: true });
    [ann, bob, cat] = await Promise.all(['ann', 'bob', FORMULA].map((name) => contestant(site.url, 'cup', name)));
  });

  test('an upload that fails its trial plays only for want of one that works', async () => {
    const missing = pythonBot({ each: '__import__("no_such_library")' });
    const failure = { trial: 'failed', log: expect.stringMatching(/^In its trial, it .*no_such_library/s) };
    expect(await ann.submit('bot.py', missing)).toMatchObject({ status: 'good', ...failure });
    expect((await site.organiser.get('/contests/cup/checklist')).checks).toContainEqual({
      id: 'bots',
      ready: false,
      text: expect.stringContaining('ann'),
    });
    expect(await ann.submit('bot.zip', withKit([['plan.py', PLANNER]]))).toMatchObject({
      status: 'good',
      trial: 'passed',
    });
    const late = pythonBot({ each: 'reply() if turn < 3 else 1 / 0' });
    expect(await ann.submit('bot.py', late)).toMatchObject({
      status: 'failed',
      log: expect.stringContaining('ZeroDivision'),
    });
    expect((await site.visitor.get(`/teams/${ann.team}`)).submissions.map((one) => [one.status, one.trial])).toEqual([
      ['failed', undefined],
      ['good', undefined],
      ['good', undefined],
    ]);
  });

  test('a disguised copy is paired with its original, and sharing the kit counts for nothing', async () => {
    await bob.submit('bot.zip', withKit([['extra/mine.py', disguised(PLANNER)]]));
    await cat.submit(
      'bot.zip',
      withKit([
        ['aux.py', SWEEPER],
        ['Notes?', 'a'],
        ['notes*', 'b'],
      ]),
    );
    const { compared, pairs, slight } = await site.organiser.get('/contests/cup/similar');
    expect([compared, slight]).toEqual([3, []]);
    expect(pairs).toMatchObject([{ teams: [{ name: 'ann', version: 2 }, { name: 'bob' }], shares: [1, 1] }]);
    expect(await site.organiser.get('/contests/cup/source-readings')).toEqual([]);

    const { passages } = await site.organiser.get(
      `/contests/cup/similar/passages?first=${ann.team}&second=${bob.team}`,
    );
    expect(passages).toMatchObject([
      [{ path: 'plan.py', lines: PLANNER.trim().split('\n') }, { path: 'extra/mine.py' }],
    ]);
    await site.organiser.ok('PATCH', `/contests/cup/teams/${bob.team}`, { name: 'bobs' });
    expect(await bob.get(`/teams/${bob.team}/source-readings`)).toMatchObject([{ reader: 'organiser', team: 'bob' }]);
    expect(await cat.get(`/teams/${cat.team}/source-readings`)).toEqual([]);
  });

  test('an uploaded house bot belongs to the organisers', async () => {
    const wrong = await site.organiser.call('POST', '/contests/cup/house-bots', { name: 'Bar', builtin: 'best' });
    expect(wrong).toMatchObject({ status: 400, body: { error: expect.stringContaining('no built-in bot "best"') } });
    house = await site.organiser.post('/contests/cup/house-bots', { name: 'Bar' });
    const upload = (who) => who.call('POST', `/teams/${house.id}/submissions?name=bar.py`, Buffer.from(pythonBot()));
    expect([(await upload(ann)).status, (await upload(site.organiser)).status]).toEqual([403, 201]);
    await site.organiser.sees('/contests/cup/house-bots', ({ bots }) =>
      expect(bots).toMatchObject([{ bot: 'bar.py' }]),
    );
    expect((await site.visitor.get('/contests/cup')).teams).toBe(3);
  });

  test('the zip has a safely named folder for each team, and each team is told who took it', async () => {
    const files = unzipSync(await site.organiser.get('/contests/cup/sources.zip'));
    expect(Object.keys(files).filter((path) => !/(main|paintball)\.py|README/.test(path))).toEqual([
      ...['_aux.py', 'Notes_', 'notes_ (2)'].map((name) => `=1+1__._CON/${name}`),
      ...['ann/plan.py', 'bobs/extra/mine.py', 'index.csv'],
    ]);
    expect(String(Buffer.from(files['ann/plan.py']))).toBe(PLANNER);
    expect(rowsOf(files['index.csv'])[1]).toMatchObject({ Folder: 'ann', Version: '2', Bot: 'works' });
    expect(await cat.get(`/teams/${cat.team}/source-readings`)).toMatchObject([{ reader: 'organiser', team: null }]);
  });

  test('the sheet has a row for each person, in which no cell is a formula', async () => {
    await site.organiser.sees('/contests/cup/stages/league', ({ rows }) => expect(rows).toHaveLength(4));
    expect(rowsOf(await site.organiser.get('/contests/cup/results.csv'))).toMatchObject([
      { Name: `'${FORMULA}`, Team: `'${FORMULA}` },
      { Name: 'ann', 'Final version': '2', 'Own uploads': '3', 'league: points': '0', 'league: above Bar': 'no' },
      { Name: 'bob', Team: 'bobs' },
    ]);
  });

  test('a copy has the house bots and later dates, but no teams and another seed', async () => {
    await site.organiser.post('/contests/cup/copies', { id: 'next', title: 'Next', laterByDays: 364 });
    expect(await site.organiser.get('/contests/next')).toMatchObject({
      teams: 0,
      paused: false,
      definition: { title: 'Next', freezesAt: '2100-12-31T00:00:00.000Z' },
    });
    await site.organiser.sees('/contests/next/house-bots', ({ bots }) =>
      expect(bots).toMatchObject([{ name: 'Bar', bot: 'bar.py', prizes: false }]),
    );
    const db = await store.db();
    expect((await findContest(db, 'next')).seed).not.toBe((await findContest(db, 'cup')).seed);
    expect((await site.organiser.call('POST', '/contests/cup/copies', { id: 'next', title: 'Again' })).status).toBe(
      409,
    );
  });
});

const addHouse = (cup, bot) => editContest(cup.db, 'cup', (change) => addHouseBot(change, { builtin: 'idle', ...bot }));
const stepsOf = async ({ db }) => (await checklistOf({ db, contest: await findContest(db, 'cup') })).steps;

test.each(ENGINES)('on %s, a milestone at the top of a table has no rank and goes no further', async (engine) => {
  const stages = [
    { id: 'league', format: 'continuous-round-robin' },
    { id: 'final', format: 'single-elimination', entrants: [{ from: 'league', top: 2 }], start: 'manual', aside: true },
  ];
  const cup = await simulatedContest(engine, contestOf(stages), 2);
  cup.strength = (name) => ['Team 2', 'Rival', 'Team 1', 'Bar'].indexOf(name);
  await addHouse(cup, { name: 'Bar', prizes: false });
  await addHouse(cup, { name: 'Rival', prizes: true });
  await cup.settle();
  const ranks = async (stage) =>
    (await viewTable(cup.db, 'cup', stage, 0)).rows.map((row) => `${row.rank} ${row.team.name}`);
  expect(await ranks('league')).toEqual(['null Bar', '1 Team 1', '2 Rival', '3 Team 2']);
  await cup.act('league', 'close');
  await cup.settle();
  expect((await cup.view()).champion.name).toBe('Team 1');
  expect((await stepsOf(cup))[0].effects).toEqual([
    'final begins with 2 teams and their bots as they are now: Team 1, Rival.',
    'After that, nobody can submit or make a team.',
    'A stage that has begun cannot be taken back.',
  ]);
  await cup.finish();
  expect(await ranks('final')).toEqual(['1 Team 1', '2 Rival']);
  expect(await teamResults(cup.db, cup.teams[0])).toMatchObject({
    games: 4,
    opponents: [{ name: 'Bar', record: [0, 0, 1] }, { record: [expect.any(Number), 0, 0] }, {}],
    losses: [{ opponent: 'Bar', version: 1 }],
  });
});

test("a result that is held for the broadcast is in neither a team's results nor the sheet", async () => {
  const cup = await simulatedContest(
    'sqlite',
    contestOf([{ id: 'final', format: 'single-elimination', broadcast: 1 }]),
    2,
  );
  await cup.settle();
  await cup.act('final', 'start');
  await cup.settle();
  const [{ id }] = await cup.series({ stage: 'final' });
  const onSeries = async (act) => {
    await changeContest(cup.db, 'cup', async (change) => act(change, await loadSeries(change.db, id)));
    await cup.settle();
  };
  await cup.db
    .insertInto('user')
    .values({ id: 'p', name: 'p', email: 'p', emailVerified: 0, createdAt: '', updatedAt: '' })
    .execute();
  await cup.db.insertInto('members').values({ contest: 'cup', person: 'p', team: cup.teams[1] }).execute();
  const told = async () => [
    await teamResults(cup.db, cup.teams[1]),
    await resultsSheet({ db: cup.db, contest: await findContest(cup.db, 'cup') }),
  ];
  const before = await told();
  expect(before[1]).toMatch(/,,0,0,0\r\n/);
  await onSeries(recordInAdvance);
  expect((await loadSeries(cup.db, id)).games).toHaveLength(1);
  expect(await told()).toEqual(before);
  await onSeries(releaseSeries);
  expect(await told()).toEqual([expect.objectContaining({ games: 1 }), expect.stringMatching(/,2,0,0,1\r\n/)]);
});

test('a copy clears its dates unless they are moved, and takes no deadline that has passed', async () => {
  const stages = [{ id: 'final', format: 'round-robin', start: '2020-02-01T00:00:00Z' }];
  const { db } = await simulatedContest('sqlite', contestOf(stages, { freezesAt: '2020-01-01T00:00:00Z' }), 0);
  const copy = async (terms) => copyContest(db, await findContest(db, 'cup'), { id: 'next', title: 'Next', ...terms });
  await expect(copy({ laterByDays: 1 })).rejects.toThrow(/2020-01-02.* has passed/);
  await copy({});
  const {
    freezesAt,
    stages: [{ start }],
  } = (await findContest(db, 'next')).definition;
  expect([freezesAt, start]).toEqual([undefined, 'manual']);
});
