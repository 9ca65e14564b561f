import type { Game } from '../game/contract.ts';
import { readOptions } from '../game/options.ts';
import { seatCount, type Terms } from '../game/setup.ts';
import { REPLAY_VERSION, RESIGNED_VERSION, type Replay } from './file.ts';
import type { Resignation } from './resignation.ts';
import type { MatchResult } from './result.ts';

const TURNS_BETWEEN_HASHES = 10;

/** FNV-1a, 32 bits, over the UTF-16 code units of the game's digest. */
export function hashState(game: Game, state: unknown): number {
  const digest = game.digest(state);
  let hash = 0x811c9dc5;
  for (let at = 0; at < digest.length; at++) hash = Math.imul(hash ^ digest.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export class Recorder {
  readonly moves: Replay['moves'] = [];
  private readonly hashes: Replay['hashes'] = [];

  constructor(
    private readonly game: Game,
    private readonly terms: Terms,
  ) {}

  step(seats: readonly number[], moves: readonly unknown[]): void {
    for (const seat of seats) this.moves.push(moves[seat] === null ? null : this.game.notation.write(moves[seat]));
  }

  /** Call it when a turn is complete. */
  turn(state: unknown): void {
    const turn = this.game.turn(state);
    if (turn % TURNS_BETWEEN_HASHES === 0 || this.game.toMove(state).length === 0) {
      this.hashes.push([turn, hashState(this.game, state)]);
    }
  }

  /** Call it when resignations end the match before the rules do. */
  cutShort(state: unknown): void {
    const turn = this.game.turn(state);
    if (this.hashes.at(-1)?.[0] !== turn) this.hashes.push([turn, hashState(this.game, state)]);
  }

  finish(result: MatchResult, unsent: number[][] = [], resignations: Resignation[] = []): Replay {
    const { game, terms, moves, hashes } = this;
    return {
      format: 'ringside-replay',
      version: resignations.length > 0 ? RESIGNED_VERSION : REPLAY_VERSION,
      game: game.id,
      ...(game.version && { gameVersion: game.version }),
      rulesVersion: terms.rulesVersion ?? game.rulesVersion,
      map: { name: terms.map.name, text: terms.map.text },
      options: readOptions(game.options, terms.options),
      seed: String(terms.seed),
      ...(game.seats && { seats: seatCount(game, terms.seats) }),
      ...(terms.memories && { memories: terms.memories }),
      moves,
      ...(unsent.some((steps) => steps.length > 0) && { unsent }),
      ...(resignations.length > 0 && { resignations }),
      hashes,
      result,
    };
  }
}
