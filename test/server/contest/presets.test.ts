import { describe, expect, test } from 'vitest';
import { readyJobs } from '../../../server/contest/queue/queue.ts';
import { viewTable } from '../../../server/contest/reports/tables.ts';
import { PRESETS, stagesFor } from '../../../shared/contest/presets.ts';
import { simulatedContest } from '../../support/simulated-contest.ts';
import { contestOf, ENGINES } from '../../support/site.ts';

const presetOf = (id) =>
  contestOf(
    stagesFor(
      PRESETS.find((preset) => preset.id === id),
      id,
    ),
    { game: id },
  );

test.each(PRESETS.flatMap(({ id }) => [1, 2, 3, 5].map((count) => [id, count])))(
  'the %s preset finds a champion among %i',
  async (id, count) => {
    expect(await (await simulatedContest('sqlite', presetOf(id), count)).finish()).toBe('Team 1');
  },
);

describe('with more teams', () => {
  test('Paintball plays off its top eight a round at a time, and for third place', async () => {
    const cup = await simulatedContest('sqlite', presetOf('paintball'), 12);
    await cup.settle();
    await cup.act('qualification', 'close');
    await cup.settle();
    expect((await cup.view()).stages[1]).toMatchObject({ played: 4, pairings: 6, nextRound: 2 });
    expect((await cup.view()).noSubmissions).toBe('submissions are frozen');
    await cup.finish();
    expect(await cup.table('playoffs')).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test('Tanks plays six games in the group, eight in a semi-final and ten in the final', async () => {
    const cup = await simulatedContest('sqlite', presetOf('tanks'), 6);
    await cup.finish();
    const lengths = (await cup.series({ status: 'done' })).map(
      ({ label, result }) => `${label.split(' ')[0]} ${JSON.parse(result).totals.games}`,
    );
    expect(lengths.sort()).toEqual(['Final 10', ...Array(15).fill('Round 6'), 'Semi-final 8', 'Semi-final 8']);
  });

  test("CodeSide freezes its Sandbox for a round, carries points over, and plays each round's own rules", async () => {
    const cup = await simulatedContest('sqlite', presetOf('codeside'), 10);
    await cup.settle();
    await cup.act('round-1-a', 'start');
    await cup.advance();
    expect((await cup.view()).stages[0].frozen).toBe(true);
    await cup.settle();
    expect((await cup.view()).stages[0].frozen).toBeUndefined();
    await cup.finish();
    expect((await viewTable(cup.db, 'cup', 'round-1-b', 0)).rows[0]).toMatchObject({ record: [20, 0, 0] });
    expect([(await cup.table('round-2-a')).length, (await cup.table('finals-b')).length]).toEqual([8, 4]);
    const rules = async (stage) =>
      new Set((await cup.series({ stage })).map(({ terms }) => JSON.parse(terms).options.preset));
    expect([await rules('sandbox'), await rules('round-2-b'), await rules('finals-a')]).toEqual(
      ['Round1', 'Round2', 'Finals'].map((name) => new Set([name])),
    );
  });

  test('Battlecode checks everyone against the reference player, and keeps the Newbie tournament to the eligible', async () => {
    const cup = await simulatedContest('sqlite', presetOf('battlecode'), 12);
    for (const number of [4, 9, 11]) await cup.amend(number, { tags: ['newbie'] });
    expect(await cup.finish()).toBe('Team 1');
    const passed = (await viewTable(cup.db, 'cup', 'reference', 0)).rows.filter(({ merits }) => merits[0] > 0);
    expect(passed.map(({ team }) => team.name)).toEqual(['Team 1', 'Team 2', 'Team 3']);
    expect(await cup.table('newbie')).toEqual([4, 9, 11]);
    expect(await cup.table('final')).toHaveLength(8);
    const labels = new Set(
      (await cup.series({ stage: 'final' })).map(({ label }) => label.replace(' bracket, round', '')),
    );
    expect([...labels].sort().join()).toBe('Final,Lower 1,Lower 2,Lower 3,Lower 4,Upper 1,Upper 2,Upper 3');
  });
});

describe.each(ENGINES)('on %s', (engine) => {
  const twoStages = contestOf([
    { id: 'group', format: 'round-robin', start: 'auto' },
    { id: 'cup', format: 'single-elimination', entrants: [{ from: 'group', top: 4 }] },
  ]);

  test('a result that arrives twice counts once', async () => {
    const cup = await simulatedContest(engine, twoStages, 2);
    for (const job of await readyJobs(cup.db, 9)) await cup.play(job);
    await cup.advance();
    const again = await cup.play((await readyJobs(cup.db, 9))[0]);
    await Promise.all([again(), again()]);
    await cup.advance();
    expect((await viewTable(cup.db, 'cup', 'group', 0)).rows[0].record).toEqual([1, 0, 0]);
    expect(await cup.db.selectFrom('games').select('id').execute()).toHaveLength(1);
  });

  test('a void result is played again with a new seed, and so is what followed from it', async () => {
    const cup = await simulatedContest(engine, twoStages, 5);
    await cup.finish();
    const [semi] = await cup.series({ stage: 'cup', key: 'main 1:0-3' });
    await cup.void(semi.id);
    await cup.advance();
    expect((await cup.view()).champion).toBeNull();
    cup.strength = (name) => (name === 'Team 4' ? 0 : -Number(name.slice(5)));
    expect(await cup.finish()).toBe('Team 4');
    expect((await cup.series({ status: 'void' })).map(({ label }) => label).sort()).toEqual([
      'Final',
      'Semi-final',
      'Third place',
    ]);
    expect(new Set((await cup.series({ key: semi.key })).map(({ terms }) => JSON.parse(terms).seed)).size).toBe(2);
  });

  test('a later stage keeps its results after a void, unless other teams come through', async () => {
    const cup = await simulatedContest(engine, twoStages, 5);
    await cup.finish();
    const last = async () =>
      (await cup.series({ stage: 'group', status: 'done' })).find(({ key }) => /3-4|4-3/.test(key)).id;
    await cup.void(await last());
    await cup.finish();
    expect(await cup.series({ stage: 'cup', status: 'void' })).toHaveLength(0);

    cup.strength = (name) => (name === 'Team 5' ? -3.5 : -Number(name.slice(5)));
    await cup.void(await last());
    await cup.finish();
    expect(await cup.table('cup')).toEqual([1, 2, 3, 5]);
    expect(await cup.series({ stage: 'cup', status: 'void' })).toHaveLength(4);
  });

  test('nor does it start over because a ladder has moved on, or a team has left, since it was seeded', async () => {
    const entrants = [
      { from: 'group', top: 2 },
      { from: 'ladder', top: 1 },
    ];
    const stages = [
      { id: 'ladder', format: 'ladder' },
      { id: 'group', format: 'round-robin', start: 'auto' },
      { id: 'cup', format: 'single-elimination', entrants },
    ];
    const cup = await simulatedContest(engine, contestOf(stages), 6);
    await cup.finish();
    const before = await cup.series({ stage: 'cup' });
    await cup.amend((await cup.table('cup'))[2], { status: 'withdrawn' });
    await cup.void((await cup.series({ stage: 'group' })).find(({ key }) => /0-1|1-0/.test(key)).id);
    expect(await cup.finish()).toBe('Team 1');
    expect(await cup.series({ stage: 'cup' })).toEqual(before);
  });

  test("a stage waits for a closing ladder's last games, and for no build of a team that is out", async () => {
    const cup = await simulatedContest(
      engine,
      contestOf([
        { id: 'ladder', format: 'ladder' },
        { id: 'cup', format: 'single-elimination', entrants: [{ from: 'ladder', top: 2 }] },
      ]),
      5,
    );
    const stuck = (
      await cup.db.selectFrom('submissions').select('id').where('team', '=', cup.teams[4]).executeTakeFirst()
    ).id;
    await cup.db.deleteFrom('jobs').where('id', '=', stuck).execute();
    for (const job of await readyJobs(cup.db, 9)) await cup.play(job);
    await cup.advance();
    for (const [stage, action] of [
      ['ladder', 'close'],
      ['cup', 'start'],
    ])
      await cup.act(stage, action);
    await cup.amend(5, { status: 'disqualified' });
    await cup.advance();
    expect((await cup.view()).stages.map(({ status }) => status)).toEqual(['closing', 'waiting']);
    await cup.settle();
    expect((await cup.table('cup')).sort()).toEqual((await cup.table('ladder')).slice(0, 2).sort());
  });

  test("a void game leaves a ladder's ratings as if it had never been played", async () => {
    const cup = await simulatedContest(engine, contestOf([{ id: 'ladder', format: 'ladder' }]), 2);
    await cup.settle();
    const before = (await viewTable(cup.db, 'cup', 'ladder', 0)).rows;
    await cup.void((await cup.series({ status: 'done' }))[0].id);
    await cup.advance();
    expect((await viewTable(cup.db, 'cup', 'ladder', 0)).rows.map(({ merits }) => merits[0])).toEqual([1200, 1200]);
    await cup.settle();
    expect((await viewTable(cup.db, 'cup', 'ladder', 0)).rows).toEqual(before);
  });

  test.each(['round-robin', 'single-elimination', 'double-elimination', 'swiss', 'waves'])(
    'a %s ends, though its best team is disqualified after it has begun',
    async (format) => {
      const cup = await simulatedContest(engine, contestOf([{ id: 'main', format, start: 'auto', rounds: 7 }]), 7);
      for (const job of await readyJobs(cup.db, 9)) await cup.play(job);
      await cup.advance();
      await cup.amend(1, { status: 'disqualified' });
      await cup.advance();
      expect(await cup.finish()).toBe('Team 2');
      expect((await viewTable(cup.db, 'cup', 'main', 0)).rows.at(-1)).toMatchObject({
        team: { name: 'Team 1' },
        rank: null,
      });
    },
  );
});
