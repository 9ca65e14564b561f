import type { MatchRequest } from '../../shared/api/matches.ts';
import { InputError } from '../../shared/base/errors.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { MapFile, Terms } from '../../shared/game/setup.ts';
import { listedGame } from '../../shared/games/index.ts';
import { describeBytes } from '../base/files.ts';
import { LIMITS } from '../base/limits.ts';
import type { Entrant, Seating } from '../bots/entrant.ts';
import type { Player } from '../bots/player.ts';
import { MAX_MAP_BYTES, settleTerms, shippedMap } from '../games/maps.ts';
import { seatEntrant } from '../match/enter.ts';
import type { History } from '../match/loop.ts';
import { RemoteSeat } from '../match/remote-seat.ts';
import { ThreadedPlayer } from '../match/threaded-player.ts';
import type { BotCatalog } from './bot-catalog.ts';
import type { LivePlan } from './live-match.ts';

/** What a match takes from a contest or from another match, rather than from its request. */
export interface Origin extends Partial<Terms> {
  readonly game: Game;
  readonly history?: History;
}

/** Checks a request for a match, and builds the bots that it names. */
export async function planMatch(
  request: MatchRequest,
  catalog: Pick<BotCatalog, 'enter'>,
  origin: Origin = { game: gameOf(request) },
): Promise<LivePlan> {
  const { game, history, map = mapOf(game, request), options = request.options, ...settled } = origin;
  const terms = { ...settleTerms(game, { seed: request.seed, options, map, seats: request.seats.length }), ...settled };
  const { seed } = terms;
  const { tickMs = game.tickMs, countdownMs, open } = request;
  // A round in which the last input counts is as long as its tick, whether or not anyone has answered.
  const moveMs = request.moveMs ?? (game.clock.late === 'latch' && tickMs > 0 ? tickMs : undefined);
  const playerFor = async (wanted: MatchRequest['seats'][number], seat: number): Promise<Player> => {
    if ('bot' in wanted) return seatInRoom(await catalog.enter(game, wanted.bot), { game, seat, seed });
    return new RemoteSeat(game, seat, { name: wanted.name, moveMs, returnMs: LIMITS.returnMs, idleMs: LIMITS.idleMs });
  };
  return {
    game,
    terms,
    history,
    players: await Promise.all(request.seats.map(playerFor)),
    tickMs,
    moveMs,
    countdownMs,
    open,
    waitMs: LIMITS.waitMs,
  };
}

export function seatInRoom(entrant: Entrant, seating: Seating): Player {
  const { game, seat, seed } = seating;
  return entrant.kind === 'builtin'
    ? new ThreadedPlayer(game, entrant.bot, seat, seed, entrant.name)
    : seatEntrant(entrant, seating);
}

function gameOf({ game }: MatchRequest): Game {
  if (game === undefined) throw new InputError('game: name the game, or give from');
  return listedGame(game);
}

function mapOf(game: Game, { map, mapText }: MatchRequest): MapFile | undefined {
  if (mapText === undefined) return map === undefined ? undefined : shippedMap(game, map);
  if (map !== undefined) throw new InputError('give map or mapText, not both');
  if (mapText.length > MAX_MAP_BYTES)
    throw new InputError(`mapText is larger than the limit of ${describeBytes(MAX_MAP_BYTES)}`);
  return { name: 'custom', text: mapText };
}
