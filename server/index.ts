/** The library: the games for stepping in process, and the runner for playing whole matches. See docs/library.md. */

export { InputError } from '../shared/base/errors.ts';
export type { Brain, Game, Outcome, Parts, Sight } from '../shared/game/contract.ts';
export type { Options } from '../shared/game/options.ts';
export { Random } from '../shared/game/random.ts';
export type { Pair, Seat, Viewer } from '../shared/game/seats.ts';
export { createBrain, type MapFile, startGame, type Terms } from '../shared/game/setup.ts';
export { findGame, games } from '../shared/games/index.ts';
export { type Replay, readReplay, writeReplay } from '../shared/replay/file.ts';
export { findDiscrepancy, Playback } from '../shared/replay/playback.ts';
export type { MatchResult, Verdict } from '../shared/replay/result.ts';
export { findMap, shippedMaps } from './games/maps.ts';
export type { MatchReport } from './match/loop.ts';
export { type MatchSettings, playMatch } from './match/play-match.ts';
