import { setTimeout as sleep } from 'node:timers/promises';
import type { Desk } from '../../shared/broadcast/desk.ts';
import { PACKET_MS } from '../../shared/broadcast/packet.ts';
import type { Fixture } from '../../shared/formats/series.ts';
import type { Game } from '../../shared/game/contract.ts';
import { gameKey } from '../../shared/game/setup.ts';
import { readReplay } from '../../shared/replay/file.ts';
import type { Script } from '../../shared/replay/playback.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import { ticker } from '../base/ticker.ts';
import type { Absentees, GameHost } from '../contest/online/game-host.ts';
import type { Series } from '../contest/series/games.ts';
import type { SubmissionRunner } from '../contest/submission-runner.ts';
import type { MatchRegistry } from '../live/registry.ts';
import type { Database } from '../store/database.ts';
import { storedGame } from '../store/game-versions.ts';
import { type Exit, exitsOf } from './troubles.ts';

/** A game's moves, for a broadcast to play through. */
export interface GameSource {
  /** The version that it is played by. */
  readonly game: Game;
  readonly script: Script;
  readonly premiere: boolean;
  readonly exits: readonly Exit[];
  /** How many of the script's moves the audience may be shown by now. Throws if the game has failed. */
  availableMoves(): number;
  /** How long the delay will still hold back its first new turn. */
  secondsToStart(): number;
  /** Settles when the game is over and stored. */
  readonly result: Promise<MatchResult>;
  stop(): void;
}

export interface ProducerServices {
  readonly db: Database;
  readonly registry: MatchRegistry;
  readonly runner: SubmissionRunner;
  readonly gameHost: GameHost;
}

export async function recordedSource(db: Database, gameId: string): Promise<GameSource> {
  const { replay } = await db
    .selectFrom('recordings')
    .select('replay')
    .where('game', '=', gameId)
    .executeTakeFirstOrThrow();
  const script = readReplay(new Uint8Array(replay));
  const game = await storedGame(db, gameKey(script));
  return {
    game,
    script,
    exits: exitsOf(game, script),
    premiere: true,
    availableMoves: () => script.moves.length,
    secondsToStart: () => 0,
    result: Promise.resolve(script.result),
    stop: () => {},
  };
}

/** Ticks at the desk's pace, and not at all while the desk is paused. */
export function deskPace(game: Game, desk: () => Desk, isStopped: () => boolean): () => Promise<void> {
  const tick = ticker(() => game.tickMs / desk().pace);
  return async () => {
    while (desk().paused && !isStopped()) await sleep(PACKET_MS / 10);
    await tick();
  };
}

/**
 * Plays a game in a room that no route lists. The bots are first taken through `opening`, the moves that
 * were shown before a server failed.
 */
export async function liveSource(
  { gameHost }: ProducerServices,
  game: Game,
  series: Series,
  fixture: Fixture,
  absentees: Absentees,
  opening: Script['moves'],
  desk: () => Desk,
): Promise<GameSource> {
  const moves = [...opening];
  const exits: Exit[] = [];
  /** The turns that the delay still holds back: when each was played, and how many moves there were by then. */
  const delayed: { at: number; moves: number }[] = [];
  let available = opening.length;
  let stopped = false;
  let failure: { error: unknown } | undefined;

  const { match, seated, result } = await gameHost.host(series, fixture, absentees, {
    opening,
    tickMs: game.tickMs,
    pace: deskPace(game, desk, () => stopped),
    onFault: (seat, { verdict }) => exits.push({ seat, verdict, afterMoves: moves.length }),
    onMoves(soFar): void {
      moves.push(...soFar.slice(moves.length));
      delayed.push({ at: performance.now(), moves: moves.length });
    },
  });
  result.catch((error: unknown) => {
    failure = { error };
  });
  await seated;
  const { terms } = match.plan;
  return {
    game,
    script: {
      ...terms,
      moves,
      seed: String(terms.seed),
      options: terms.options ?? {},
      rulesVersion: game.rulesVersion,
      resignations: match.resignations.list,
    },
    premiere: false,
    exits,
    result,
    availableMoves(): number {
      if (failure) throw failure.error;
      const limit = performance.now() - 1000 * desk().delaySeconds;
      while (delayed.length > 0 && delayed[0].at <= limit) available = delayed.shift()?.moves ?? available;
      return available;
    },
    secondsToStart(): number {
      if (available > opening.length || failure || match.resignations.endMatch) return 0;
      const waitedMs = delayed.length > 0 ? performance.now() - delayed[0].at : 0;
      return Math.max(0, Math.ceil(desk().delaySeconds - waitedMs / 1000));
    },
    stop(): void {
      stopped = true;
      match.cancel('The broadcast has moved on.');
    },
  };
}
