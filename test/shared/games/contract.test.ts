import { describe, expect, test } from 'vitest';
import { InputError } from '../../../shared/base/errors.ts';
import { Random } from '../../../shared/game/random.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { createBrain, readMap, startGame } from '../../../shared/game/setup.ts';
import { allGames } from '../../../shared/games/index.ts';
import { shippedMaps } from '../../support/games.ts';

describe.each(allGames.map((game) => [game.id, game]))('%s', (_id, game) => {
  const maps = shippedMaps(game);

  test('ships six maps or more, and generates more, all fit for a contest', () => {
    const generated = [1n, 2n, 3n].map((seed) => ({ name: `${seed}`, text: game.maps.generate(new Random(seed)) }));
    expect(maps.length).toBeGreaterThanOrEqual(6);
    for (const map of [...maps, ...generated]) expect(game.maps.flaws(readMap(game, map)), map.name).toEqual([]);
    expect(game.maps.generate(new Random(1n))).toBe(generated[0].text);
  });

  test('reads a damaged map or move, or refuses it with a reason', () => {
    const random = new Random(5n);
    const state = startGame(game, { map: maps[0], seed: 1n });
    const [seat] = game.toMove(state);
    const move = game.notation.write(createBrain(game, 'random', seat, 1n).move(game.sight(state, seat)));
    const damage = (text) => {
      const at = random.below(text.length + 1);
      return (
        text.slice(0, at) +
        random.pick(['', '\n', ' ', '-', '9999999999', 'é', '<', '"']) +
        text.slice(at + random.below(4))
      );
    };
    const attempts = [
      () => startGame(game, { map: { name: 'damaged', text: damage(damage(random.pick(maps).text)) }, seed: 1n }),
      () =>
        game.step(
          game.clone(state),
          SEATS.map((at) => (at === seat ? game.notation.read(damage(move)) : null)),
        ),
    ];
    let refusals = 0;
    for (let round = 0; round < 300; round++) {
      try {
        attempts[round % 2]();
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refusals++;
      }
    }
    expect(refusals).toBeGreaterThan(0);
  });
});
