import { expect, test } from 'vitest';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { PRESETS } from '../../../../shared/games/codeside/options.ts';
import { playOut } from '../../../support/games.ts';

test.each(Object.keys(PRESETS))(
  'strong wins at least four games in five against quickstart in %s, from both sides',
  (preset) => {
    const map = { name: preset, text: `generator ${PRESETS[preset].map}` };
    const wins = [1n, 2n, 3n, 4n, 5n].flatMap((seed) =>
      [0, 1].filter((seat) => {
        const bots = seat === 0 ? ['strong', 'quickstart'] : ['quickstart', 'strong'];
        return codeside.outcome(playOut(codeside, { map, seed, options: { preset } }, bots)).winner === seat;
      }),
    );
    expect(wins.length).toBeGreaterThanOrEqual(8);
  },
);
