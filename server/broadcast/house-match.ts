import type { Game } from '../../shared/game/contract.ts';
import { settleTerms } from '../games/maps.ts';
import type { LiveMatch, LivePlan } from '../live/live-match.ts';
import { seatInRoom } from '../live/plan.ts';
import type { MatchRegistry } from '../live/registry.ts';

/** Starts a match between a game's strongest built-in bots, on a shipped map with a fresh seed. Nothing lists or stores it. */
export function hostHouseMatch(
  registry: MatchRegistry,
  game: Game,
  names: readonly string[],
  pace?: LivePlan['pace'],
): Promise<LiveMatch> {
  const terms = settleTerms(game, { seats: names.length });
  const bot = Object.hasOwn(game.bots, 'strong') ? 'strong' : 'random';
  const players = names.map((name, seat) =>
    seatInRoom({ kind: 'builtin', name, bot }, { game, seat, seed: terms.seed }),
  );
  return registry.host({ game, terms, players, tickMs: game.tickMs, unlisted: true, pace });
}
