/** The library: the games for stepping in process, and the runner for playing whole matches. See docs/library.md. */

import type * as contract from '../shared/game/contract.ts';
import type { Pair, Seat } from '../shared/game/seats.ts';
import * as setup from '../shared/game/setup.ts';
import { findGame as findShippedGame } from '../shared/games/index.ts';
import * as file from '../shared/replay/file.ts';
import * as playback from '../shared/replay/playback.ts';
import type * as result from '../shared/replay/result.ts';
import type * as loop from './match/loop.ts';
import * as runner from './match/play-match.ts';

export { InputError } from '../shared/base/errors.ts';
export type { Brain, Game as MultiplayerGame, Parts, Sight } from '../shared/game/contract.ts';
export { defineGame } from '../shared/game/define-game.ts';
export type { Options } from '../shared/game/options.ts';
export { Random } from '../shared/game/random.ts';
export { type HouseBot, type OwnGame, type OwnSight, type Rules, RulesError } from '../shared/game/rules.ts';
export type { Pair, Seat } from '../shared/game/seats.ts';
export { type MapFile, startGame, type Terms } from '../shared/game/setup.ts';
export { type TurningPoint, turningPoints } from '../shared/game/turning-points.ts';
export type { Picture, Shape, Shapes, View, ViewContext } from '../shared/game/view.ts';
export { games } from '../shared/games/index.ts';
export { type Replay as MultiplayerReplay, readReplay as readMultiplayerReplay } from '../shared/replay/file.ts';
export type { MatchResult as MultiplayerResult, Verdict } from '../shared/replay/result.ts';
export { findMap, shippedMaps } from './games/maps.ts';
export { loadGame } from './games/own-games.ts';
export type { MatchReport as MultiplayerReport } from './match/loop.ts';
export type { MatchSettings } from './match/play-match.ts';

// Programs index a pair by a seat, so the plain names below promise two seats. The `Multiplayer` ones take any number.

type Replace<T, Changes> = Omit<T, keyof Changes> & Changes;
type RankedSeat = result.MatchResult['seats'][number];
type ResultOf<Row> = Replace<
  result.MatchResult,
  { winner: Seat | null; seats: Pair<Row>; figures?: Record<string, Pair<number>> }
>;
type ReplayOf<Result> = Replace<file.Replay, { result: Result; unsent?: Pair<number[]> }>;
type ReportOf<Result> = Replace<
  loop.MatchReport,
  { readonly result: Result; readonly seats: Pair<loop.SeatReport>; readonly replay?: ReplayOf<Result> }
>;

export interface Game<P extends contract.Parts = contract.Parts> extends contract.Game<P, Seat> {}
export type Outcome = contract.Outcome<Seat>;
export type Viewer = Seat | 'public' | 'all';

/** Every result that Ringside gives has ranks. One that a program makes need not. */
export type MatchResult = ResultOf<Replace<RankedSeat, { rank?: number }>>;
export type Replay = ReplayOf<MatchResult>;
export type MatchReport = ReportOf<MatchResult>;

export interface Playback<R extends playback.Script = Replay> extends playback.Playback<R, Seat> {
  clone(): Playback<R>;
}
export const Playback = playback.Playback as {
  open<R extends playback.Script>(game: Game, replay: R): Playback<R>;
  open<R extends playback.Script>(game: contract.Game, replay: R): playback.Playback<R>;
} & typeof playback.Playback;

export const findGame = findShippedGame as (id: string) => Game;

export const createBrain: (<P extends contract.Parts>(
  game: Game<P>,
  bot: string,
  seat: Seat,
  seed: bigint,
) => contract.Brain<P>) &
  typeof setup.createBrain = setup.createBrain;

export const playMatch = runner.playMatch as (<P extends contract.Parts>(
  game: Game<P>,
  bots: Pair<string | contract.Brain<P>>,
  settings?: runner.MatchSettings,
) => Promise<ReportOf<ResultOf<RankedSeat>>>) &
  typeof runner.playMatch;

export const readReplay = file.readReplay as (bytes: Uint8Array) => ReplayOf<ResultOf<RankedSeat>>;

export const writeReplay = file.writeReplay as (replay: Replay | file.Replay) => Uint8Array;

export const findDiscrepancy = playback.findDiscrepancy as (
  game: contract.Game,
  replay: Replay | file.Replay,
) => string | undefined;
