import { type Pair, perSeat } from '../../../../shared/game/seats.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import type { MatchPlan, MatchReport } from '../../../match/loop.ts';
import { RemoteSeat } from '../../../match/remote-seat.ts';
import { showMatch } from '../../watch.ts';

/** Where the original opens its window, a page shows the game. `people` says which seats play by keyboard. */
export function playInWindow(
  plan: Pick<MatchPlan, 'terms' | 'players' | 'onFault'>,
  people: Pair<boolean>,
  finish: (report: MatchReport) => void,
): Promise<void> {
  const players = perSeat((seat) =>
    people[seat] ? new RemoteSeat(codeside, seat, { name: plan.players[seat].name }) : plan.players[seat],
  );
  return showMatch({ ...plan, game: codeside, players, tickMs: codeside.tickMs, open: true }, finish);
}
