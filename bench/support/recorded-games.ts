import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { shippedMaps } from '../../dist/server/games/maps.js';
import type { Brain, Game } from '../../dist/shared/game/contract.js';
import type { Options } from '../../dist/shared/game/options.js';
import { Random } from '../../dist/shared/game/random.js';
import { createBrain, startGame } from '../../dist/shared/game/setup.js';
import { turnOf } from '../../dist/shared/games/battlecode/move.js';
import { actorOf, type BattleSight, isActive } from '../../dist/shared/games/battlecode/sight.js';
import type { Script } from '../../dist/shared/replay/playback.js';
import { Recorder } from '../../dist/shared/replay/record.js';

export interface RecordedGame extends Script {
  readonly bots: readonly string[];
  readonly turns: number;
  /** Seat 0's share of the win. */
  readonly share: number;
}

const BOTS = ['random', ...Array.from({ length: 8 }, (_, level) => `level${level + 1}`)];

export function areNeighbours([first, second]: readonly string[]): boolean {
  return Math.abs(BOTS.indexOf(first) - BOTS.indexOf(second)) === 1;
}

/** Reads a file of the cache, or makes its value and writes it. */
export function cached<T>(folder: string, name: string, make: () => T): T {
  const path = join(folder, `${name}.json.gz`);
  if (existsSync(path)) return JSON.parse(gunzipSync(readFileSync(path)).toString());
  const value = make();
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, gzipSync(JSON.stringify(value)));
  return value;
}

/** The built-in bots research the nuke only as a last resort, but contestants race for it. */
function racingForNuke(brain: Brain, fromRound: number): Brain {
  return {
    move(sight: BattleSight) {
      const move = brain.move(sight);
      const actor = actorOf(sight);
      if (sight.turn < fromRound || actor.type !== 'HQ' || !isActive(actor)) return move;
      return turnOf({ kind: 'research', upgrade: 'NUKE' });
    },
  };
}

/** The number settles everything: two different bots, a shipped map and the seed. */
export function playNumbered(game: Game, number: number): RecordedGame {
  const seed = BigInt(number);
  const random = new Random(seed, -1000);
  const bots = random.shuffled(BOTS).slice(0, 2);
  const options: Options = game.id === 'codeside' ? { teamSize: random.between(1, 2) } : {};
  const terms = { map: random.pick(shippedMaps(game)), seed, options };
  const state = startGame(game, terms);
  const brains = bots.map((bot, seat) => createBrain(game, bot, seat, seed));
  if (game.id === 'battlecode' && number % 8 >= 6) brains[0] = racingForNuke(brains[0], random.between(100, 300));
  const recorder = new Recorder(game, terms);
  for (let movers = game.toMove(state); movers.length > 0; movers = game.toMove(state)) {
    const moves = brains.map((brain, seat) => (movers.includes(seat) ? brain.move(game.sight(state, seat)) : null));
    recorder.step(movers, moves);
    game.step(state, moves);
  }
  const { winner } = game.outcome(state);
  return {
    ...terms,
    seed: String(seed),
    rulesVersion: game.rulesVersion,
    moves: recorder.moves,
    bots,
    turns: game.turn(state),
    share: winner === null ? 0.5 : 1 - winner,
  };
}
