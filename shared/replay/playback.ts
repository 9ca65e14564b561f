import { InputError, reading } from '../base/errors.ts';
import type { Game, Parts } from '../game/contract.ts';
import { readSeed } from '../game/random.ts';
import { RulesError } from '../game/rules.ts';
import type { BySeat } from '../game/seats.ts';
import { seatCount, startGame } from '../game/setup.ts';
import type { Replay } from './file.ts';
import { hashState } from './record.ts';
import { endsMatch, rankedOutcome } from './resignation.ts';

/** As much of a replay as it takes to play it. Its moves may still be growing. */
export type Script = Pick<
  Replay,
  'rulesVersion' | 'map' | 'options' | 'seed' | 'seats' | 'memories' | 'moves' | 'resignations'
>;

/** A place in a replay, which moves forwards by playing the recorded moves through the rules. */
export class Playback<R extends Script = Replay, S extends number = number> {
  private constructor(
    readonly game: Game<Parts, S>,
    readonly replay: R,
    readonly state: unknown,
    private movesPlayed: number,
  ) {}

  static open<R extends Script, S extends number = number>(game: Game<Parts, S>, replay: R): Playback<R, S> {
    if (replay.rulesVersion > game.rulesVersion) {
      throw new InputError(`this replay has rules version ${replay.rulesVersion}: open it with a newer Ringside`);
    }
    return new Playback(game, replay, startGame(game, { ...replay, seed: readSeed(replay.seed) }), 0);
  }

  get turn(): number {
    return this.game.turn(this.state);
  }

  get over(): boolean {
    const { resignations, seats } = this.replay;
    if (this.game.toMove(this.state).length === 0) return true;
    return (
      resignations !== undefined && this.movesLeft === 0 && endsMatch(resignations.length, seatCount(this.game, seats))
    );
  }

  get movesLeft(): number {
    return this.replay.moves.length - this.movesPlayed;
  }

  /** Plays one step and gives its moves. */
  step(): BySeat<unknown, S> {
    const moves = new Array<unknown>(seatCount(this.game, this.replay.seats)).fill(null) as BySeat<unknown, S>;
    for (const seat of this.game.toMove(this.state)) {
      if (this.movesLeft === 0) throw new InputError(`the moves run out in turn ${this.turn}, before the game's end`);
      const text = this.replay.moves[this.movesPlayed++];
      if (text !== null) moves[seat] = reading(`turn ${this.turn}, seat ${seat}`, () => this.game.notation.read(text));
    }
    this.game.step(this.state, moves);
    return moves;
  }

  playTurn(): void {
    for (const { turn } = this; !this.over && this.turn === turn; ) this.step();
  }

  clone(): Playback<R, S> {
    return new Playback(this.game, this.replay, this.game.clone(this.state), this.movesPlayed);
  }
}

/** Plays a replay through the rules and says where it first disagrees with them, if it does. */
export function findDiscrepancy(game: Game, replay: Replay): string | undefined {
  const discrepancy = firstDiscrepancy(game, replay);
  if (discrepancy === undefined || replay.gameVersion === game.version) return discrepancy;
  return `${discrepancy}, and it was played by another version of ${game.title}`;
}

function firstDiscrepancy(game: Game, replay: Replay): string | undefined {
  const playback = Playback.open(game, replay);
  const hashes = new Map(replay.hashes);
  try {
    do {
      playback.playTurn();
      const hash = hashes.get(playback.turn);
      if ((hash !== undefined || playback.over) && hash !== hashState(game, playback.state)) {
        return `the state after turn ${playback.turn} is not the recorded one`;
      }
    } while (!playback.over);
  } catch (error) {
    if (error instanceof InputError || error instanceof RulesError) return error.message;
    throw error;
  }
  if (playback.movesLeft > 0) return `it has moves after the game's end in turn ${playback.turn}`;

  const { result, resignations = [] } = replay;
  const resigned = [...result.seats.keys()].filter((seat) => result.seats[seat].resigned);
  const inTime = resignations.filter(({ turn }) => turn <= playback.turn).map(({ seat }) => seat);
  if (
    inTime.length < resignations.length ||
    inTime.sort().join() !== resigned.join() ||
    !game.sides[Math.max(0, ...resigned)]
  )
    return 'its resignations are not those of the recorded result';
  const { winner, scores, alerts, ranks } = rankedOutcome(game, playback.state, resignations);
  const agrees =
    [result.game, result.map, result.seed].join() === [game.id, replay.map.name, replay.seed].join() &&
    result.turns === playback.turn &&
    result.winner === winner &&
    result.seats.length === scores.length &&
    result.seats.every(
      (seat, at) => seat.score === scores[at] && seat.alerts === alerts[at] && (seat.rank ?? ranks[at]) === ranks[at],
    );
  return agrees ? undefined : `the recorded result is not what the moves give, which is ${scores.join(' to ')}`;
}
