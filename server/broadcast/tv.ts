import { setTimeout as sleep } from 'node:timers/promises';
import { PACKET_MS, type Packet, readPacket } from '../../shared/broadcast/packet.ts';
import { numbered } from '../../shared/formats/format.ts';
import { gameKey, seatCount } from '../../shared/game/setup.ts';
import { listedGames } from '../../shared/games/index.ts';
import { readReplay } from '../../shared/replay/file.ts';
import type { MatchRegistry } from '../live/registry.ts';
import type { Database } from '../store/database.ts';
import { storedGame } from '../store/game-versions.ts';
import { hostHouseMatch } from './house-match.ts';
import type { Programme } from './local-feed.ts';
import { showCasual, titled } from './match-channel.ts';
import { RESULT_STEPS, repeat, type Show, seriesOfOne, showLive, showReplay } from './match-show.ts';
import type { TurnSource } from './packet-maker.ts';
import { type Delivery, Subscription } from './subscription.ts';
import { liveContests, liveMatches, type RecentMatch, recentMatches } from './tv-picks.ts';

const TITLE = 'Ringside TV';
/** Something live that has not moved for this long is left, until it moves again. */
const STALL_MS = 45_000;
/** A contest is kept on for this long after a series, for its bracket or its champion. */
const AFTER_SERIES_STEPS = 20;
/** How many matches must be shown before one may come round again. */
const NOT_AGAIN_FOR = 40;

/** Something that is being played now. */
interface Live {
  readonly key: string;
  /** It grows for as long as it goes on. */
  readonly progress: number;
  readonly isContest: boolean;
  show(): Programme;
}

/** The channel that needs no operator: a contest on air, or else a live match, a good recent one, or one between built-in bots. */
export class Tv {
  private shown: string[] = [];
  private houseMatches = Math.floor(Math.random() * listedGames().length);
  private moved = new Map<string, { progress: number; at: number }>();

  constructor(
    private readonly db: Database,
    private readonly registry: MatchRegistry,
  ) {}

  async *run(): Programme {
    while (!this.registry.draining) {
      const [live] = await this.live();
      for await (const step of live?.show() ?? titled(TITLE, this.showFiller())) {
        yield step;
        if (this.registry.draining || (await this.shouldLeave(live))) break;
      }
    }
  }

  /** A filler gives way to anything live, and a casual match to a contest. */
  private async shouldLeave(current: Live | undefined): Promise<boolean> {
    const [best] = await this.live();
    if (!current) return best !== undefined;
    return this.hasStalled(current) || (!current.isContest && best?.isContest === true);
  }

  private hasStalled({ key }: Live): boolean {
    return performance.now() - (this.moved.get(key)?.at ?? Number.POSITIVE_INFINITY) > STALL_MS;
  }

  /** The best first. */
  private async live(): Promise<Live[]> {
    const contests = (await liveContests(this.db)).map(({ contest, seq }) => ({
      key: `contest ${contest}`,
      progress: seq,
      isContest: true,
      show: () => this.passOn(contest),
    }));
    const matches = liveMatches(this.registry.openMatches).map((match) => ({
      key: match.id,
      progress: match.turn,
      isContest: false,
      show: (): Programme => {
        // One that was played in the fog is worth seeing again without it.
        if (match.open) this.remember(match.id);
        return titled(TITLE, showCasual(match));
      },
    }));
    const all = [...contests, ...matches];
    this.moved = new Map(
      all.map(({ key, progress }) => {
        const last = this.moved.get(key);
        return [key, last?.progress === progress ? last : { progress, at: performance.now() }];
      }),
    );
    return all.filter((live) => !this.hasStalled(live));
  }

  private remember(id: string): void {
    this.shown = [...this.shown, id].slice(-NOT_AGAIN_FOR);
  }

  /** Passes on what a contest's own audience is sent. */
  private async *passOn(contest: string): Programme {
    const deliveries: Delivery[] = [];
    const subscription = new Subscription(this.db, contest, async (delivery) => void deliveries.push(delivery));
    let latest: Packet | undefined;
    try {
      for (let idleSteps = 0; idleSteps < AFTER_SERIES_STEPS; ) {
        if (!latest) await sleep(PACKET_MS / 4);
        idleSteps =
          (await liveContests(this.db)).some((live) => live.contest === contest) && latest ? 0 : idleSteps + 1;
        const fresh = deliveries.splice(0);
        if (fresh.length > 0) latest = readPacket(fresh[fresh.length - 1].keyframe);
        if (!latest?.overlay) continue;
        const { overlay, frames: whole, chances } = latest;
        const packets = fresh.flatMap((delivery) => delivery.packets).map(readPacket);
        const opening = packets.findLastIndex(({ opens }) => opens);
        const frames = packets.slice(Math.max(0, opening)).flatMap((packet) => packet.frames);
        const encoder: TurnSource = {
          flush: () => ({ opens: opening >= 0, frames, moves: [] }),
          keyframe: () => whole[0],
          chances,
        };
        yield { overlay, encoder: whole.length > 0 ? encoder : undefined };
        if (overlay.slide.kind === 'off') return;
      }
    } finally {
      await subscription.close();
    }
  }

  private async *showFiller(): Show {
    const recent = (await recentMatches(this.db, this.registry.archive)).find(({ id }) => !this.shown.includes(id));
    this.remember(recent?.id ?? '');
    yield* recent ? this.showRecent(recent) : this.showHouseMatch();
  }

  private async *showRecent({ id, contest, result }: RecentMatch): Show {
    const bytes = await this.registry.archive.replay(id);
    if (!bytes) return;
    const replay = readReplay(bytes);
    const game = await storedGame(this.db, gameKey(replay));
    const names = result.seats.map(({ name }) => name);
    const series = seriesOfOne(id, game.title, contest ?? 'A recent match', names);
    yield* repeat(yield* showReplay(game, replay, series), RESULT_STEPS);
  }

  private async *showHouseMatch(): Show {
    const games = listedGames();
    const game = games[this.houseMatches++ % games.length];
    const names = numbered(seatCount(game)).map((seat) => `House bot ${seat + 1}`);
    const match = await hostHouseMatch(this.registry, game, names);
    try {
      const ending = yield* showLive(match, seriesOfOne(match.id, game.title, 'Built-in bots', names), () => 'all');
      yield* ending ? repeat(ending, RESULT_STEPS) : repeat({ game, slide: { kind: 'standings' } }, 1);
    } finally {
      match.cancel('The channel has moved on.');
    }
  }
}
