import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { games, playMatch, readReplay, shippedMaps, startGame } from '../../../server/index.ts';
import {
  eloOfScore,
  estimateElo,
  logLikelihoodRatio,
  scoreOfElo,
  sprtVerdict,
} from '../../../server/practice/duel/statistics.ts';
import { Random } from '../../../shared/game/random.ts';
import { pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch, start } from '../../support/cli.ts';

describe('duel', () => {
  const DUEL = ['duel', 'paintball', 'builtin:random', 'builtin:idle', '--seed', 1, '--set', 'turns=30'];

  test('gives the same figures with any number of jobs, by seat and by map', async () => {
    const { seconds: _one, ...one } = await ringsideJson([...DUEL, '--games', 28, '--jobs', 1]);
    const { seconds: _three, ...three } = await ringsideJson([...DUEL, '--games', 28, '--jobs', 3]);
    expect(three).toEqual(one);
    const count = ({ wins, draws, losses }) => wins + draws + losses;
    expect([one.games, count(one), one.bySeat.map(count), one.sprt]).toEqual([28, 28, [14, 14], null]);
    expect(Object.keys(one.byMap)).toEqual(shippedMaps(games.paintball).map(({ name }) => name));
    expect(one.elo).toBeCloseTo(eloOfScore((one.wins + one.draws / 2) / 28));
  });

  test('plays each map and seed from both sides, and keeps the losses', async () => {
    const cwd = scratch();
    const result = await ringsideJson(
      ['duel', 'paintball', 'builtin:idle', 'builtin:strong', '--games', 2, '--losses', '.'],
      { cwd },
    );
    const [first, second] = readdirSync(cwd).map((file) => readReplay(readFileSync(join(cwd, file))).result);
    expect([result.losses, first.winner, second.winner]).toEqual([2, 1, 0]);
    expect([second.map, second.seed]).toEqual([first.map, first.seed]);
    expect(result.eloLow).toBeLessThan(result.elo);
  });

  test.each([
    ['builtin:strong', 'builtin:idle', 'H1'],
    ['builtin:idle', 'builtin:idle', 'H0'],
  ])('stops early for %s against %s', async (first, second, sprt) => {
    const result = await ringsideJson([
      'duel',
      'paintball',
      first,
      second,
      '--sprt',
      '0,100',
      '--set',
      'turns=30',
      '--seed',
      1,
    ]);
    expect(result.sprt).toBe(sprt);
    expect(result.games).toBeLessThan(60);
  });

  test('prints what it knows at Ctrl-C', async () => {
    const cwd = scratch({ 'quitter.py': '' });
    const duel = start(['duel', 'paintball', 'quitter.py', 'builtin:idle', '--games', 1_000_000, '--json'], { cwd });
    await duel.printed(/quitter\.py .*crashed/);
    const { status, stdout } = await duel.stop('SIGINT');
    const result = JSON.parse(stdout);
    expect([status, result.interrupted, result.faults[0].crashed]).toEqual([130, true, result.games]);
  });
});

describe.each([
  ['decisive', 0],
  ['drawish', 0.6],
])('in simulated %s games', (_name, drawRate) => {
  /** One side of the board is better by 10%, as a real map's often is. */
  const addPair = (random, elo, pairs) => {
    const halfPoints = (edge) =>
      random.chance(drawRate) ? 1 : 2 * Number(random.chance((scoreOfElo(elo) + edge - drawRate / 2) / (1 - drawRate)));
    pairs[halfPoints(0.1) + halfPoints(-0.1)]++;
  };
  const RUNS = 1000;

  test.each([
    [0, 'H1'],
    [50, 'H0'],
  ])('the SPRT errs about once in twenty when the truth is %i', (elo, wrong) => {
    const random = new Random(BigInt(elo));
    let errors = 0;
    for (let run = 0; run < RUNS; run++) {
      const pairs = [0, 0, 0, 0, 0];
      let verdict = 'undecided';
      for (; verdict === 'undecided'; verdict = sprtVerdict(logLikelihoodRatio(pairs, 0, 50)))
        addPair(random, elo, pairs);
      if (verdict === wrong) errors++;
    }
    // 5%, plus the sampling error of this many runs.
    expect(errors / RUNS).toBeLessThan(0.065);
    expect(errors / RUNS).toBeGreaterThan(0.02);
  });

  test('the interval holds the true difference about 95 times in 100', () => {
    const random = new Random(1n);
    let held = 0;
    for (let run = 0; run < RUNS; run++) {
      const pairs = [0, 0, 0, 0, 0];
      for (let pair = 0; pair < 100; pair++) addPair(random, 40, pairs);
      const { eloLow, eloHigh } = estimateElo(
        pairs.reduce((sum, count, kind) => sum + (count * kind) / 2, 0),
        200,
        pairs,
      );
      if (eloLow <= 40 && 40 <= eloHigh) held++;
    }
    expect(held / RUNS).toBeGreaterThan(0.935);
    expect(held / RUNS).toBeLessThan(0.985);
  });
});

describe('debug', () => {
  /** Every answer depends on every byte that the bot has been sent. */
  const echo = (extra = '') =>
    pythonBot({
      before: 'import zlib; seen = 0',
      each: `seen = zlib.crc32("".join(state).encode(), seen)\n${extra}\nreply(f"move {seen % 4} 3 idle idle idle\\n")`,
    });

  test('feeds a seat what it saw, and finds the first different answer', async () => {
    const cwd = scratch({
      'same.py': echo(),
      'changed.py': echo('if turn == 17: seen += 1'),
      'broken.py': echo('assert turn < 5'),
    });
    await ringsideJson(['play', 'paintball', 'builtin:strong', 'same.py', '--replay', 'game'], { cwd });
    const debug = (bot, seat = 1) => ringsideJson(['debug', 'game', '--seat', seat, bot], { cwd });
    expect(await debug('same.py')).toEqual({ same: true, turn: null, compared: 150 });
    expect(await debug('changed.py')).toMatchObject({ same: false, turn: 17 });
    expect(await debug('broken.py')).toMatchObject({ turn: 5, fault: { verdict: 'crashed' } });
    expect(await debug('builtin:strong', 0)).toMatchObject({ same: true });
  });

  test("finds the bot's seat by its name, or else says who sat where", async () => {
    const cwd = scratch({ 'old.py': echo(), 'new.py': echo() });
    await ringsideJson(['play', 'paintball', 'builtin:idle', 'old.py', '--set', 'turns=3', '--replay', 'game'], {
      cwd,
    });
    expect(await ringsideJson(['debug', 'game', 'old.py'], { cwd })).toMatchObject({ same: true, compared: 3 });
    expect(await ringside(['debug', 'game', 'new.py'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--seat 0 for Red (builtin:idle), or --seat 1 for Blue (old.py)'),
    });
  });

  test('reports a crash that the replay has too', async () => {
    const cwd = scratch({ 'broken.py': echo('assert turn < 5') });
    await ringsideJson(['play', 'paintball', 'broken.py', 'builtin:idle', '--replay', 'game'], { cwd });
    expect(await ringsideJson(['debug', 'game', '--seat', 0, 'broken.py'], { cwd })).toMatchObject({
      same: false,
      turn: 5,
      recorded: null,
      fault: { verdict: 'crashed' },
    });
  });

  test('leaves out the states that a slow bot was never sent', async () => {
    const cwd = scratch({ 'slow.py': echo('if turn == 2 and sys.argv[1:]: time.sleep(1.3)') });
    await ringsideJson(
      ['play', 'paintball', 'slow.py', 'builtin:idle', '--tournament', '--set', 'turns=20', '--replay', 'game'],
      { cwd },
    );
    expect(readReplay(readFileSync(join(cwd, 'game'))).unsent[0]).toContain(3);
    expect(await ringsideJson(['debug', 'game', '--seat', 0, 'slow.py'], { cwd })).toMatchObject({ same: true });
  });
});

test('a program can step a game in process, and play a function against a bot', async () => {
  const { paintball } = games;
  const crouch = paintball.notation.read('crouch idle idle idle');
  const first = startGame(paintball, { map: shippedMaps(paintball)[0], seed: 1n });
  const next = paintball.clone(first);
  paintball.step(next, [crouch, null]);
  expect([first, next].map((state) => paintball.sight(state, 0).children[0].crouching)).toEqual([false, true]);

  const { replay } = await playMatch(paintball, [{ move: () => crouch }, 'builtin:idle'], {
    seed: 1n,
    options: { turns: 1 },
  });
  expect(replay.moves).toEqual(['crouch\nidle\nidle\nidle', 'idle\nidle\nidle\nidle']);
});
