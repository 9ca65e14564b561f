import { expect, onTestFinished, test, vi } from 'vitest';
import { poolFor } from '../../../../server/match/pool/pool.ts';
import { playSeries } from '../../../../server/practice/tournament/series.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { turnOf } from '../../../../shared/games/battlecode/move.ts';
import { readReplay } from '../../../../shared/replay/file.ts';
import { mapText } from '../../../shared/games/battlecode/position.ts';

/** Makes a built-in bot add its own step to what it finds in the team's memory. */
function counter(bot, step) {
  const move = ({ briefing }) =>
    turnOf({ kind: 'remember', index: 0, value: BigInt(briefing.memory[0]) + step, mask: -1n });
  const spy = vi.spyOn(battlecode.bots[bot], 'create').mockReturnValue({ move });
  onTestFinished(() => spy.mockRestore());
  return { kind: 'builtin', name: bot, bot };
}

test("a team's memory follows it through a series, whichever side it plays", async () => {
  const found = [];
  const plan = {
    game: battlecode.id,
    entrants: [counter('idle', 1n), counter('random', 10n)],
    maps: [{ name: 'strip', text: mapText(['A.B']) }],
    mapsInSeries: 2,
    seed: 1n,
    options: { rounds: 2 },
    onReplay: (_pairing, _game, replay) =>
      found.push(
        readReplay(replay)
          .memories?.map((memory) => memory.split(',')[0])
          .join(),
      ),
  };
  await playSeries(poolFor(1), plan, { key: 'final', round: 1, entrants: [0, 1], decisive: false });
  expect(found).toEqual([undefined, '10,1', '2,20', '30,3']);
});
