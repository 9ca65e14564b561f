import { startGame } from '../../shared/game/setup.ts';
import { codeside } from '../../shared/games/codeside/index.ts';
import { LIMITS } from '../base/limits.ts';
import { ProcessPlayer } from '../bots/process/process-player.ts';
import { RemoteSeat } from '../match/remote-seat.ts';
import { ThreadedPlayer } from '../match/threaded-player.ts';
import type { LiveMatch, LivePlan } from './live-match.ts';
import type { Claim, Resource } from './shares.ts';

/** A room, a state and two ordinary built-in bots. */
const ROOM_MB = 0.5;
/** CodeSide's strong bot charts the level, which takes 3 MB of resident memory for the usual 1,200 tiles. */
const CHART_MB_PER_TILE = 3 / 1200;
/** What a recorded move takes besides its characters. */
const MOVE_OVERHEAD_BYTES = 32;
const CHECK_EVERY_MB = 1 / 8;

/** What a casual match takes from its visitor's share. It is made before its match, because a match starts as soon as it is made. */
export class MatchClaim implements Claim {
  readonly interactive: boolean;
  readonly spawns: boolean;
  /** An estimate for the match before it has recorded anything. Spawned bots have limits of their own. */
  readonly startMb: number;
  match: LiveMatch | undefined;
  private recordedMb = 0;
  private movesCounted = 0;
  private logBytesCounted = 0;

  constructor(
    readonly visitor: string,
    plan: LivePlan,
  ) {
    this.interactive = plan.players.some((player) => player instanceof RemoteSeat);
    this.spawns = plan.players.some((player) => player instanceof ProcessPlayer);
    this.startMb = ROOM_MB + chartsMb(plan);
  }

  get unattendedMs(): number {
    return this.match?.unattendedMs ?? 0;
  }

  get working(): boolean {
    return !this.interactive || this.match?.status === 'running';
  }

  get memoryMb(): number {
    return (this.match?.status === 'finished' ? ROOM_MB : this.startMb) + this.recordedMb;
  }

  /** Takes all the moves so far, and says whether they and the logs have grown enough for the limit to be checked again. */
  countMoves(moves: readonly (string | null)[]): boolean {
    const before = Math.floor(this.recordedMb / CHECK_EVERY_MB);
    for (; this.movesCounted < moves.length; this.movesCounted++)
      this.recordedMb += (MOVE_OVERHEAD_BYTES + (moves[this.movesCounted]?.length ?? 0)) / 2 ** 20;
    const logBytes = this.match?.remoteLogBytes ?? 0;
    this.recordedMb += (logBytes - this.logBytesCounted) / 2 ** 20;
    this.logBytesCounted = logBytes;
    return Math.floor(this.recordedMb / CHECK_EVERY_MB) > before;
  }

  evict(): void {
    this.match?.cancel('The server was full, so it gave way to other matches.');
  }
}

export function matchResources(): Resource<MatchClaim>[] {
  return [
    { capacity: LIMITS.spawningMatches, unit: 'matches with spawned bots', demand: ({ spawns }) => Number(spawns) },
    {
      capacity: LIMITS.hostedMatchMemoryMb,
      unit: 'MB for matches without a remote seat',
      demand: ({ interactive, startMb }) => (interactive ? 0 : startMb),
    },
    { capacity: LIMITS.matchMemoryMb, unit: 'MB for matches', demand: ({ memoryMb }) => memoryMb },
    { capacity: LIMITS.openMatches, unit: 'open matches', demand: () => 1 },
  ];
}

function chartsMb({ game, terms, players }: LivePlan): number {
  const charts = players.filter((player) => player instanceof ThreadedPlayer && player.bot === 'strong').length;
  if (game.id !== codeside.id || charts === 0) return 0;
  return charts * CHART_MB_PER_TILE * codeside.sight(startGame(codeside, terms), 0).level.tiles.length;
}
