import { messageOf } from '../../../shared/base/errors.ts';
import { plural, shorten } from '../../../shared/base/text.ts';
import type { Options } from '../../../shared/game/options.ts';
import type { OwnGame, OwnSight, OwnState } from '../../../shared/game/rules.ts';
import { seatNumbers, viewersOf } from '../../../shared/game/seats.ts';
import { startGame } from '../../../shared/game/setup.ts';
import type { View } from '../../../shared/game/view.ts';
import { Abandoned, type Findings } from './findings.ts';
import type { Inspector } from './inspector.ts';
import type { Players } from './players.ts';

/** Of a longer match, only these first turns and the end are checked thoroughly. */
const THOROUGH_TURNS = 300;
/** What a turn costs beside the length of its state in JSON. */
const TURN_WORK = 100;

export interface Trial {
  readonly seats: number;
  readonly seed: number;
  readonly players: Players;
  readonly isThorough: boolean;
  /** Stops the match there, with no complaint. */
  readonly turns?: number;
}

export interface Conditions {
  readonly options?: Options;
  readonly maxTurns: number;
  readonly view?: View;
}

/** Plays the check's matches, and turns whatever goes wrong in one into a finding. */
export class Referee {
  matches = 0;
  /** A measure of the effort so far that, unlike time, is the same in every run. */
  work = 0;
  private moves: readonly unknown[] | undefined;
  private view: View | undefined;

  constructor(
    private readonly game: OwnGame,
    private readonly inspector: Inspector,
    private readonly findings: Findings,
    private readonly conditions: Conditions,
  ) {
    this.view = conditions.view;
  }

  /** The final scores, or undefined if the match did not reach its end. */
  play(trial: Trial): readonly number[] | undefined {
    this.matches++;
    try {
      return this.playTurns(trial);
    } catch (error) {
      if (!(error instanceof Abandoned)) this.noteFailure(error);
      return undefined;
    } finally {
      this.moves = undefined;
      this.findings.occasion = undefined;
    }
  }

  private playTurns({ seats, seed, players, isThorough, turns }: Trial): readonly number[] | undefined {
    const { game, inspector, findings, conditions } = this;
    const maps = game.maps.listed ?? [];
    const map = maps[seed % maps.length];
    const names = typeof players.name === 'string' ? players.name : seatNumbers(seats).map(players.name);
    const match = { seats, seed, map: maps.length > 1 ? map.name : undefined, players: names };
    findings.occasion = { ...match, turn: 0 };
    inspector.isThorough = isThorough;
    const state = startGame(game, { map, seats, seed: BigInt(seed), options: conditions.options });
    const brains = seatNumbers(seats).map((seat) => players.create(game, seat, BigInt(seed)));
    if (state.toMove.length === 0) {
      const problem = 'toMove names no seat at the start, so the match is over before it begins.';
      findings.add('no turns', { severity: 'fault', place: inspector.placeOf('toMove'), problem });
    }

    while (state.toMove.length > 0) {
      if (state.turn === turns) return undefined;
      if (state.turn === conditions.maxTurns) this.giveUp(names);
      if (inspector.isThorough) this.lookAround(state);
      const moves = brains.map((brain, seat) =>
        state.toMove.includes(seat) ? brain.move(game.sight(state, seat)) : null,
      );
      this.moves = moves;
      game.step(state, moves);
      this.moves = undefined;
      this.work += (TURN_WORK + inspector.stateSize) * Math.max(1, state.toMove.length);
      findings.occasion = { ...match, turn: state.turn };
      inspector.isThorough = isThorough && (state.turn < THOROUGH_TURNS || state.toMove.length === 0);
    }
    if (isThorough) this.lookAround(state);
    return game.outcome(state).scores;
  }

  /** Does all that a room and its pages would do with a state. */
  private lookAround(state: OwnState): void {
    const { game } = this;
    for (const viewer of viewersOf(state.seats)) {
      const seen = game.sight(state, viewer);
      game.narrate(seen);
      game.lastTurn?.(seen);
      if (viewer === 'all') game.chances(seen);
      const isToMove = typeof viewer === 'number' && state.toMove.includes(viewer);
      const moves = (isToMove && game.rules.legalMoves?.(seen.sight, viewer)) || [];
      if (isToMove && game.rules.legalMoves && moves.length === 0) {
        this.findings.add('no moves', {
          severity: 'warning',
          place: this.inspector.placeOf('legalMoves'),
          problem: `seat ${viewer} is to move, but legalMoves lists nothing.`,
          advice: 'A person would have nothing to press. List a move such as "pass", or leave the seat out of toMove.',
        });
      }
      this.draw(seen, viewer, moves);
    }
  }

  private draw({ sight, turn, seats }: OwnSight, viewer: number | 'public' | 'all', moves: readonly unknown[]): void {
    try {
      this.view?.(sight, { viewer, turn, sides: this.game.sides.slice(0, seats), moves, selected: undefined });
    } catch (error) {
      const problem = `${messageOf(error)}, for the viewer ${JSON.stringify(viewer)}.`;
      this.findings.add('view', { severity: 'fault', problem });
      this.view = undefined;
    }
  }

  private giveUp(players: readonly string[] | string): never {
    const isIdle = players[0] === 'idle' || !this.game.rules.legalMoves;
    this.findings.add('endless', {
      severity: 'fault',
      place: this.inspector.placeOf('toMove'),
      problem: `the game never ends: it was still going after ${plural(this.conditions.maxTurns, 'turn')}.`,
      advice: `${isIdle ? 'It must end even if every bot has crashed, and all moves are null. ' : ''}Count the turns in the state, and let toMove return [] at a limit. If it really is that long, raise --max-turns.`,
    });
    throw new Abandoned();
  }

  private noteFailure(error: unknown): void {
    const message = messageOf(error);
    // What the host finds wrong with a result starts with the function's name, and a throw starts with its own place.
    const member = /^(\w+) of /.exec(message)?.[1];
    const place = member && this.inspector.placeOf(member);
    const hint = this.game.rules.legalMoves
      ? 'A move is null when its seat was late, is out, or broke legalMoves.'
      : 'Without legalMoves, step is given any JSON that a bot sends, or null.';
    const advice = this.moves && `The moves were ${shorten(JSON.stringify(this.moves), 200)}. ${hint}`;
    this.findings.add(place ?? message.split(' failed ')[0], { severity: 'fault', place, problem: message, advice });
  }
}
