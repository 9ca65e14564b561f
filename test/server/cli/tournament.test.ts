import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMATS } from '../../../shared/formats/index.ts';
import { pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch, start } from '../../support/cli.ts';

const words = (format, ...bots) => [
  'tournament',
  'paintball',
  ...bots,
  '--format',
  format,
  '--seed',
  1,
  '--set',
  'turns=30',
];

test.each([...Object.keys(FORMATS), 'ladder'])(
  'the strong bot wins a %s, and twins get their own names',
  async (format) => {
    const { standings, matches } = await ringsideJson(words(format, 'builtin:idle', 'builtin:idle', 'builtin:strong'));
    expect(standings[0]).toMatchObject({ rank: 1, name: 'builtin:strong' });
    expect(standings.map(({ name }) => name).toSorted()).toEqual([
      'builtin:idle',
      'builtin:idle (2)',
      'builtin:strong',
    ]);
    for (const { names, winner } of matches)
      expect(format.endsWith('elimination') ? names : [...names, null]).toContain(winner);
  },
);

test('a killed tournament goes on to the same table, and its folder takes no other', async () => {
  const cwd = scratch({ 'a.py': pythonBot(), 'b.py': pythonBot({ each: 'reply("launch 9 9 idle idle idle\\n")' }) });
  const contest = words('double-elimination', 'a.py', 'b.py', 'builtin:random', 'builtin:strong');
  const undisturbed = await ringsideJson(contest, { cwd });

  const doomed = start([...contest, '--data', 'season'], { cwd });
  await doomed.printed(/Round 2/);
  await doomed.stop('SIGKILL');
  appendFileSync(join(cwd, 'season/tournament.jsonl'), '{"key":"cut of');
  const resumed = await ringside([...contest, '--data', 'season', '--json'], { cwd });
  expect(JSON.parse(resumed.stdout)).toEqual(undisturbed);
  expect(resumed.stderr).not.toContain('Round 1');
  expect((await ringside(['verify', 'season/round-1/1-v-4-game-1.replay'], { cwd })).status).toBe(0);

  const other = await ringside([...words('swiss', 'a.py', 'b.py'), '--data', 'season'], { cwd });
  expect(other).toMatchObject({ status: 2, stderr: expect.stringContaining('holds another tournament') });
});
