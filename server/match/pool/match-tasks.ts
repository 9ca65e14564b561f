import type { Pair } from '../../../shared/game/seats.ts';
import type { MapFile, Terms } from '../../../shared/game/setup.ts';
import { findGame } from '../../../shared/games/index.ts';
import { writeReplay } from '../../../shared/replay/file.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import type { Entrant } from '../../bots/entrant.ts';
import type { Fault } from '../../bots/player.ts';
import { seatEntrant } from '../enter.ts';
import { type MatchPlan, runMatch } from '../loop.ts';
import { type MatchRecord, RecordKeeper } from '../record-keeper.ts';

const MAPS_REMEMBERED = 64;
const recentMaps: MapFile[] = [];

export interface MatchTask {
  /** The game's key. */
  readonly game: string;
  readonly terms: Terms;
  /** By seat. */
  readonly entrants: readonly Entrant[];
}

export interface PlayTask extends MatchTask {
  readonly replay?: 'always' | { readonly ifLoser: number };
}

export interface PlayedMatch {
  readonly result: MatchResult;
  readonly faults: (Fault | undefined)[];
  readonly memories?: Pair<string>;
  readonly replay?: Uint8Array;
}

export type TaskContext = Pick<MatchPlan, 'signal' | 'onStall'>;

/** Plays a match for its result. The bots' logs are dropped. */
export async function play(task: PlayTask, context: TaskContext): Promise<PlayedMatch> {
  const wanted = task.replay;
  const { result, seats, memories, replay } = await runMatch({
    ...planOf(task),
    ...context,
    record: wanted !== undefined,
  });
  const isWanted = wanted === 'always' || (wanted !== undefined && result.seats[wanted.ifLoser].rank > 1);
  const faults = seats.map(({ fault }) => fault);
  return { result, faults, memories, replay: replay && isWanted ? writeReplay(replay) : undefined };
}

/** Plays a match, and keeps its replay and its bots' logs. */
export async function record(task: MatchTask, context: TaskContext): Promise<MatchRecord> {
  const keeper = new RecordKeeper();
  return keeper.finish(await runMatch({ ...planOf(task, keeper), ...context, record: true }));
}

function planOf({ game: id, terms, entrants }: MatchTask, keeper?: RecordKeeper): MatchPlan {
  const game = findGame(id);
  const players = entrants.map((entrant, seat) =>
    seatEntrant(entrant, { game, seat, seed: terms.seed, onLog: keeper?.logOf(seat) }),
  );
  return { game, terms: { ...terms, map: interned(terms.map) }, players };
}

/** Each task brings a new copy of its map, but `readMap` remembers what it has read by the object. */
function interned(map: MapFile): MapFile {
  const known = recentMaps.find(({ name, text }) => name === map.name && text === map.text);
  if (known) return known;
  if (recentMaps.push(map) > MAPS_REMEMBERED) recentMaps.shift();
  return map;
}
