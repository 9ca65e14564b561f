import { exchangeSides, type MatchRequest } from '../../shared/api/matches.ts';
import { InputError } from '../../shared/base/errors.ts';
import type { Game } from '../../shared/game/contract.ts';
import { readSeed } from '../../shared/game/random.ts';
import { listedGame } from '../../shared/games/index.ts';
import { type Replay, readReplay } from '../../shared/replay/file.ts';
import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';
import type { BotCatalog } from './bot-catalog.ts';
import type { LivePlan } from './live-match.ts';
import type { OnlineMatches } from './online/matches.ts';
import { type Origin, planMatch } from './plan.ts';
import type { MatchRegistry } from './registry.ts';
import { type SeatLinks, seatWith } from './seat-links.ts';

/** What it takes to play a match again. Its map and options, which may be large, are in its replay. */
interface Pairing {
  readonly request: MatchRequest;
  readonly links: SeatLinks;
  rematch?: { readonly offeredBy: number; readonly links: Promise<SeatLinks> };
}

/** Starts the matches that anyone may ask for: from the beginning, from a turn of another, or as a rematch. */
export class CasualMatches {
  /** The latest that had a remote seat, oldest first. */
  private readonly pairings = new Map<string, Pairing>();

  constructor(
    private readonly registry: MatchRegistry,
    private readonly catalog: BotCatalog,
    private readonly online?: OnlineMatches,
  ) {}

  async start(request: MatchRequest, visitor: string): Promise<SeatLinks> {
    return this.host(request, visitor, request.from && (await this.originOf(request, request.from)));
  }

  /** Whoever asks first creates the match. The other seats' holders are then given their own seats in it. */
  async rematch(id: string, token: string, visitor: string): Promise<SeatLinks> {
    const pairing = this.pairings.get(id);
    const { status, result } = await this.registry.summary(id);
    if (!pairing) throw new Refusal(410, 'this match cannot be played again: start another');
    const seat = seatWith(pairing.links, token);
    if (status !== 'finished') throw new Refusal(409, 'a rematch must wait until the match is over');
    if (!result) throw new Refusal(409, 'the match was called off, so it has no rematch: start another');

    pairing.rematch ??= { offeredBy: seat, links: this.hostRematch(id, pairing, visitor) };
    const { offeredBy } = pairing.rematch;
    const links = await pairing.rematch.links;
    if (offeredBy === seat) return links;
    const next = (seat + 1) % links.tokens.length;
    return { ...links, tokens: links.tokens.map((own, at) => (at === next ? own : undefined)) };
  }

  private async hostRematch(id: string, pairing: Pairing, visitor: string): Promise<SeatLinks> {
    const { request } = pairing;
    const seats = exchangeSides(request.seats);
    try {
      const links = request.from
        ? await this.start({ ...request, seats }, visitor)
        : await this.host({ ...request, seats }, visitor, await this.settingOf(id, request));
      this.registry.local(id)?.offerRematch();
      // An offer that nobody took up may be made again.
      this.registry.local(links.id)?.finished.catch(() => {
        pairing.rematch = undefined;
      });
      return links;
    } catch (error) {
      pairing.rematch = undefined;
      throw error;
    }
  }

  private async host(request: MatchRequest, visitor: string, origin?: Origin): Promise<SeatLinks> {
    const plan = async (wanted: MatchRequest): Promise<LivePlan> => ({
      ...(await planMatch(wanted, this.catalog, origin)),
      casual: true,
    });
    const match = await (this.online?.challenge(request, visitor, plan, origin && 'it was set up from another match') ??
      this.registry.host(await plan(request), visitor));
    const links = { id: match.id, gameId: match.gameId, tokens: match.tokens };
    if (match.remoteSeats.length > 0) this.remember(request, links);
    return links;
  }

  private remember(request: MatchRequest, links: SeatLinks): void {
    this.pairings.set(links.id, {
      request: { ...request, map: undefined, mapText: undefined, options: undefined },
      links,
    });
    const [oldest] = this.pairings.keys();
    if (this.pairings.size > LIMITS.rematches) this.pairings.delete(oldest);
  }

  /** The same map and options. The seed is drawn again, as the replay has told it, unless the request chose one. */
  private async settingOf(id: string, { game }: MatchRequest): Promise<Origin> {
    const { map, options } = readReplay(await this.registry.replay(id));
    return { game: listedGame(game ?? ''), map, options };
  }

  private async originOf(request: MatchRequest, { match, turn }: NonNullable<MatchRequest['from']>): Promise<Origin> {
    const extra = (['map', 'mapText', 'seed', 'options'] as const).find((name) => request[name] !== undefined);
    if (extra) throw new InputError(`give from or ${extra}, not both: the match that it starts from settles that`);
    const replay = readReplay(await this.registry.replay(match));
    const game = installedGameOf(replay);
    if ((request.game ?? game.id) !== game.id)
      throw new InputError(`from: that match is of ${game.id}, not ${request.game}`);
    const { seats, turns } = replay.result;
    if (request.seats.length !== seats.length)
      throw new InputError(`seats: that match had ${seats.length}, not ${request.seats.length}`);
    if (turn >= turns) throw new InputError(`from.turn: that match ended at turn ${turns}, so give an earlier one`);
    const { map, options, rulesVersion, memories, moves } = replay;
    return { game, map, options, rulesVersion, memories, seed: readSeed(replay.seed), history: { moves, turn } };
  }
}

function installedGameOf({ game: id, gameVersion }: Replay): Game {
  const game = listedGame(id);
  if (game.version === gameVersion) return game;
  throw new Refusal(409, `that match was played by another version of ${game.title} than the one that is installed`);
}
