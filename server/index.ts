/** The library: the games for stepping in process, and the runner for playing whole matches. See docs/library.md. */

export { InputError } from '../shared/errors.ts';
export type { Brain, Game, Outcome, Parts, Sight } from '../shared/game.ts';
export { findGame, games } from '../shared/games/index.ts';
export type { Options } from '../shared/options.ts';
export { Random } from '../shared/random.ts';
export { type Replay, readReplay, writeReplay } from '../shared/replay/file.ts';
export { findDiscrepancy, Playback } from '../shared/replay/playback.ts';
export type { MatchResult, Verdict } from '../shared/replay/result.ts';
export type { Pair, Seat, Viewer } from '../shared/seats.ts';
export { createBrain, type MapFile, startGame, type Terms } from '../shared/setup.ts';
export { type MatchSettings, playMatch } from './library.ts';
export { findMap, shippedMaps } from './maps.ts';
export type { MatchReport } from './match/loop.ts';
