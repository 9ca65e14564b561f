import { expect, test } from 'vitest';
import { playSeries } from '../../../../server/practice/tournament/series.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { turnOf } from '../../../../shared/games/battlecode/move.ts';
import { mapText } from '../../../shared/games/battlecode/position.ts';

/** Adds its own step to what it finds in the team's memory. */
function counter(step) {
  const move = ({ briefing }) =>
    turnOf({ kind: 'remember', index: 0, value: BigInt(briefing.memory[0]) + step, mask: -1n });
  return { create: () => ({ move }) };
}

test("a team's memory follows it through a series, whichever side it plays", async () => {
  const found = [];
  const plan = {
    game: { ...battlecode, bots: { ones: counter(1n), tens: counter(10n) } },
    entrants: ['ones', 'tens'].map((bot) => ({ kind: 'builtin', name: bot, bot })),
    maps: [{ name: 'strip', text: mapText(['A.B']) }],
    mapsInSeries: 2,
    seed: 1n,
    options: { rounds: 2 },
    onReplay: (_pairing, _game, { memories }) => found.push(memories?.map((memory) => memory.split(',')[0]).join()),
  };
  await playSeries(plan, { key: 'final', round: 1, entrants: [0, 1], decisive: false });
  expect(found).toEqual([undefined, '10,1', '2,20', '30,3']);
});
