import { reading } from '../../../../shared/base/errors.ts';
import type { Game } from '../../../../shared/game/contract.ts';
import { SEATS } from '../../../../shared/game/seats.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import {
  looksLikeOriginalReplay,
  readOriginalReplay,
  writeOriginalTick,
} from '../../../../shared/games/codeside/original-replay.ts';
import type { CodeSide } from '../../../../shared/games/codeside/parts.ts';
import type { Sight } from '../../../../shared/games/codeside/sight.ts';
import { type World, worldFrom } from '../../../../shared/games/codeside/world.ts';
import { type Replay, unpack } from '../../../../shared/replay/file.ts';
import { Playback } from '../../../../shared/replay/playback.ts';
import type { MatchResult } from '../../../../shared/replay/result.ts';
import { readUserFile } from '../../../base/files.ts';

const MAX_ORIGINAL_REPLAY_BYTES = 256 * 2 ** 20;

/** The original's results file. A repeat has no seed. */
export function resultsText({ seats }: MatchResult, seed: bigint | null): string {
  const players = seats.map(({ verdict, why }) => ({
    crashed: verdict !== 'ok',
    comment: verdict === 'ok' ? null : `Player crashed: ${why}`,
  }));
  const text = JSON.stringify({ players, results: seats.map(({ score }) => score), seed: null }, null, 2);
  return seed === null ? text : text.replace(/null\n}$/, `${BigInt.asUintN(64, seed)}\n}`);
}

/** A game in the original's binary format, which holds every state rather than the moves. */
export function asOriginalReplay(replay: Replay): Buffer {
  const playback = Playback.open(codeside, replay);
  const ticks = [writeOriginalTick(playback.state as World)];
  while (!playback.over) {
    playback.step();
    ticks.push(writeOriginalTick(playback.state as World));
  }
  return Buffer.concat(ticks);
}

export function loadOriginalReplay(path: string): Sight[] {
  const bytes = readUserFile(path, MAX_ORIGINAL_REPLAY_BYTES);
  return reading(path, () => readOriginalReplay(looksLikeOriginalReplay(bytes) ? bytes : unpack(bytes)));
}

/** The game that goes through recorded states, whatever its players do. */
export function repeating(sights: readonly Sight[]): Game<CodeSide> {
  const worldAt = (turn: number): World => worldFrom({ ...sights[turn], turn });
  return {
    ...codeside,
    start: () => worldAt(0),
    toMove: ({ turn }) => (turn + 1 < sights.length ? SEATS : []),
    step: (world) => void Object.assign(world, worldAt(world.turn + 1)),
  };
}
