import { describe, expect, test } from 'vitest';
import { changeContest, editContest } from '../../../server/contest/contest.ts';
import { recordInAdvance, releaseSeries } from '../../../server/contest/organiser-actions.ts';
import { viewTable } from '../../../server/contest/reports/tables.ts';
import { loadSeries } from '../../../server/contest/series/games.ts';
import { challenge } from '../../../server/contest/series/scrimmages.ts';
import { redefine } from '../../../server/contest/setup.ts';
import { addSubmission } from '../../../server/contest/submissions.ts';
import { findTeam } from '../../../server/contest/teams.ts';
import { readDefinition } from '../../../shared/contest/definition.ts';
import { simulatedContest } from '../../support/simulated-contest.ts';
import { contestOf, ENGINES } from '../../support/site.ts';

const LADDER = { id: 'ladder', format: 'ladder', challenges: true };
const ROUND = { id: 'round', format: 'round-robin', start: 'manual', roundByRound: true };
const CUP = { id: 'cup', format: 'single-elimination', start: 'manual', broadcast: 2, thirdPlace: false };
const RANKED = { ranked: true };

/** A contest in which all that can be played has been. Teams go by their numbers. */
async function settled(stages, count, { engine = 'sqlite', ...more } = {}) {
  const cup = await simulatedContest(engine, contestOf(stages, more), count);
  await cup.settle();
  const team = ({ db }, number) => findTeam(db, cup.teams[number - 1]);
  const change = (act) => changeContest(cup.db, 'cup', act);
  return Object.assign(cup, {
    challenge: (a, b, terms = {}) =>
      change(async (now) => challenge(now, await team(now, a), await team(now, b), terms)),
    submit: (number) =>
      change(async (now) => addSubmission(now, await team(now, number), { name: 'bot', author: '', source: 'idle' })),
    rule: (action, { id }) => change(async (now) => action(now, await loadSeries(now.db, id))),
    redefine: (changed) => editContest(cup.db, 'cup', (now) => redefine(now, readDefinition(contestOf(changed)))),
    load: (id) => loadSeries(cup.db, id),
    ratings: async () =>
      Object.fromEntries(
        (await viewTable(cup.db, 'cup', 'ladder', 0)).rows.map((row) => [row.team.name, row.merits[0]]),
      ),
    pairs: async (where) =>
      (await cup.series(where))
        .map(({ sides }) =>
          sides
            .map(({ team }) => cup.teams.indexOf(team) + 1)
            .sort()
            .join('v'),
        )
        .sort(),
    async start(stage) {
      await cup.act(stage, 'start');
      await cup.advance();
      await cup.settle();
    },
  });
}

describe('a ladder', () => {
  test.each(ENGINES)('that is frozen keeps its ratings, whenever a challenge was made, on %s', async (engine) => {
    const cup = await settled([{ ...LADDER, freezes: true }, ROUND], 4, { engine });
    const before = await cup.ratings();
    const early = await cup.challenge(1, 2, RANKED);
    await cup.start('round');
    expect([(await cup.load(early)).status, await cup.ratings()]).toEqual(['void', before]);
    await expect(cup.challenge(1, 2, RANKED)).rejects.toThrow(/ladder is frozen/);
    await cup.challenge(1, 2);
    await cup.finish();
    await cup.challenge(1, 2, RANKED);
    await cup.settle();
    expect((await cup.ratings())['Team 1']).toBeGreaterThan(before['Team 1']);
  });

  test('that is frozen does not play a void game again', async () => {
    const cup = await settled([{ ...LADDER, freezes: true }, ROUND], 4);
    await cup.start('round');
    await cup.void((await cup.series({ stage: 'ladder' }))[0].id);
    expect(await cup.series({ stage: 'ladder', status: 'pending' })).toEqual([]);
  });

  test('takes challenges between teams with its tag, and leaves the rest to another ladder', async () => {
    const juniors = { ...LADDER, id: 'juniors', title: 'Juniors', tag: 'junior' };
    const cup = await settled([juniors], 3);
    for (const number of [1, 2]) await cup.amend(number, { tags: ['junior'] });
    await expect(cup.challenge(1, 3, RANKED)).rejects.toThrow(/tagged "junior", and "Team 3" is not/);
    await expect(cup.challenge(3, 1, RANKED)).rejects.toThrow(/"Team 3" is not/);
    await cup.redefine([juniors, LADDER]);
    await cup.advance();
    const stageOf = async (a, b) => (await cup.load(await cup.challenge(a, b, RANKED))).stage;
    expect([await stageOf(1, 2), await stageOf(1, 3)]).toEqual(['juniors', 'ladder']);
  });

  test.each([{ status: 'disqualified' }, { status: 'withdrawn' }, { tags: [] }])(
    'rates no waiting game of a team that becomes %j',
    async (changes) => {
      const cup = await settled([{ ...LADDER, tag: 'junior' }], 2);
      for (const number of [1, 2]) await cup.amend(number, { tags: ['junior'] });
      await cup.settle();
      const before = await cup.ratings();
      await cup.challenge(1, 2, RANKED);
      await cup.amend(2, changes);
      await cup.advance();
      await cup.settle();
      expect(await cup.ratings()).toEqual({ 'Team 1': before['Team 1'] });
    },
  );

  test('takes no challenge from the moment that it closes, and says that it cannot be opened again', async () => {
    const [byHand, byTime] = [await settled([LADDER], 2), await settled([LADDER], 2)];
    await byHand.act('ladder', 'close');
    await byTime.redefine([{ ...LADDER, endsAt: '2020-01-01T00:00:00Z' }]);
    for (const cup of [byHand, byTime]) await expect(cup.challenge(1, 2, RANKED)).rejects.toThrow(/no ladder takes/);
    await expect(byHand.redefine([{ ...LADDER, endsAt: '2100-01-01T00:00:00Z' }])).rejects.toThrow(/has closed/);
  });

  test('plays a challenge by the options that it borrows', async () => {
    const cup = await settled(
      [
        { ...LADDER, borrowsOptions: true },
        { ...ROUND, options: { turns: 7 } },
      ],
      2,
    );
    expect((await cup.load(await cup.challenge(1, 2, RANKED))).terms.options).toEqual({ turns: 7 });
  });

  test('refuses a challenge on a map that is not one of its own', async () => {
    const cup = await settled([{ ...LADDER, maps: ['Field1'] }], 2);
    await expect(cup.challenge(1, 2, { ranked: true, map: 'Field2' })).rejects.toThrow(/no map "Field2" in ladder/);
  });
});

test.each([true, false])('a challenge is played on its map, and again after a void (ranked: %s)', async (ranked) => {
  const cup = await settled([LADDER], 2);
  const id = await cup.challenge(1, 2, { ranked, map: 'Field2' });
  await cup.void(id);
  const maps = (await cup.series({ label: 'Challenge' })).map(({ terms }) => JSON.parse(terms).maps);
  expect(maps).toEqual([['Field2'], ['Field2']]);
});

describe('teams that may yet meet on air', () => {
  const refusals = (cup) =>
    Promise.all(
      [
        [1, 2],
        [1, 4],
        [4, 3],
        [2, 3],
      ].flatMap(([a, b]) => [{}, RANKED].map((terms) => cup.challenge(a, b, terms).catch(String))),
    );

  test.each(ENGINES)('are refused in the same words, whoever has won in secret, on %s', async (engine) => {
    const cup = await settled([LADDER, CUP], 4, { engine });
    await cup.start('cup');
    const before = await refusals(cup);
    expect(before).toEqual(Array(8).fill(expect.stringMatching(/both teams are still in cup/)));
    const semis = await cup.series({ held: 1 });
    for (const semi of semis) await cup.rule(recordInAdvance, semi);
    await cup.settle();
    expect((await cup.load(semis[0].id)).games).toMatchObject([{ shown: false }]);
    expect(await refusals(cup)).toEqual(before);

    for (const semi of semis) await cup.rule(releaseSeries, semi);
    await cup.settle();
    await cup.challenge(1, 4);
    await cup.challenge(3, 4, RANKED);
    await expect(cup.challenge(1, 2)).rejects.toThrow(/still in cup/);
    await cup.rule(releaseSeries, (await cup.series({ held: 1 }))[0]);
    await cup.settle();
    await cup.challenge(1, 2);
  });

  test.each(['swiss', 'round-robin', 'double-elimination'])('are kept apart from the start of a %s', async (format) => {
    const cup = await settled([{ ...CUP, format, broadcast: 1, roundByRound: true }], 4);
    await cup.start('cup');
    await expect(cup.challenge(1, 2)).rejects.toThrow(/still in cup/);
  });

  test('stay apart while their match is held, though the definition keeps no more rounds', async () => {
    const cup = await settled([CUP], 2);
    await cup.start('cup');
    await cup.redefine([{ ...CUP, broadcast: 0 }]);
    await expect(cup.challenge(1, 2)).rejects.toThrow(/still in cup/);
  });

  test('play no challenge that was waiting, nor one that is made void', async () => {
    const cup = await settled([LADDER, CUP], 2);
    const played = await cup.challenge(1, 2);
    await cup.settle();
    const waiting = [await cup.challenge(1, 2), await cup.challenge(2, 1, RANKED)];
    await cup.start('cup');
    for (const id of waiting) expect(await cup.load(id)).toMatchObject({ status: 'void', games: [] });
    await cup.void(played);
    expect(await cup.series({ status: 'pending', held: 0 })).toEqual([]);
  });

  test('are given other opponents by a ladder', async () => {
    const stages = [
      { ...CUP, tag: 'finalist' },
      { ...LADDER, start: 'manual' },
    ];
    const cup = await settled(stages, 5);
    for (const number of [1, 2, 3, 4]) await cup.amend(number, { tags: ['finalist'] });
    await cup.start('cup');
    await cup.start('ladder');
    expect(new Set((await cup.pairs({ stage: 'ladder' })).map((pair) => pair.slice(1)))).toEqual(new Set(['v5']));
  });

  test('meet in a continuous round robin only after the broadcast', async () => {
    const cup = await settled(
      [
        { id: 'open', format: 'continuous-round-robin' },
        { ...CUP, tag: 'finalist' },
      ],
      3,
    );
    for (const number of [1, 2]) await cup.amend(number, { tags: ['finalist'] });
    await cup.start('cup');
    await cup.submit(1);
    await cup.settle();
    expect(await cup.pairs({ stage: 'open', status: 'done' })).toEqual(['1v3', '2v3']);
    await cup.rule(releaseSeries, (await cup.series({ held: 1 }))[0]);
    await cup.settle();
    expect(await cup.pairs({ stage: 'open', status: 'done' })).toEqual(['1v2', '1v3', '2v3']);
  });

  test('do play again a void match that their stage waits for', async () => {
    const cup = await settled(
      [
        { id: 'open', format: 'continuous-round-robin' },
        { ...CUP, entrants: [{ from: 'open' }] },
      ],
      2,
    );
    await cup.act('open', 'close');
    await cup.start('cup');
    await cup.void((await cup.series({ stage: 'open' }))[0].id);
    await cup.settle();
    expect((await cup.view()).stages.map(({ status }) => status)).toEqual(['finished', 'running']);
  });
});
