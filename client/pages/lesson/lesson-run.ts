import { InputError } from '../../../shared/base/errors.ts';
import type { Brain, Game, Pilot, Sight } from '../../../shared/game/contract.ts';
import { Random } from '../../../shared/game/random.ts';
import { createBrain, startGame } from '../../../shared/game/setup.ts';
import type { Lesson, Step } from '../../viewer/lesson.ts';

export const LEARNER = 0;
const SEED = 1n;

/** A lesson's game, played in the page. It has no clock: its owner calls `playTurn`. */
export class LessonRun {
  sight: Sight;
  /** Why the latest order could not be read. */
  problem: string | undefined;
  private readonly state: unknown;
  private readonly pilot: Pilot | undefined;
  private readonly rival: Brain;
  private before: Sight;
  private begun = false;
  private move: unknown;

  constructor(
    private readonly game: Game,
    private readonly lesson: Lesson,
    public stepIndex = 0,
  ) {
    const { map, options, rival } = lesson;
    const text = typeof map === 'string' ? map : game.maps.generate(new Random(map));
    this.state = startGame(game, { map: { name: 'Lesson', text }, seed: SEED, options });
    this.pilot = game.pilot?.(LEARNER);
    this.rival = createBrain(game, rival, 1, SEED);
    this.before = this.sight = game.sight(this.state, LEARNER);
  }

  /** None once the lesson is complete. */
  get step(): Step | undefined {
    return this.lesson.steps[this.stepIndex];
  }

  get isOpen(): boolean {
    return this.step !== undefined && this.game.toMove(this.state).length > 0;
  }

  /** Whether a turn is due, or the game is waiting for the person. */
  get isDue(): boolean {
    return this.isOpen && (this.pilot ? this.begun || !this.step?.startsOn : this.move !== undefined);
  }

  /** Takes a move or, in a game with a pilot, an order. */
  order(text: string): void {
    try {
      if (this.pilot) this.pilot.order(text);
      else this.move = this.game.notation.read(text);
      this.begun ||= this.step?.startsOn?.test(text) ?? false;
      this.problem = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problem = error.message;
    }
  }

  playTurn(): void {
    const { game, state } = this;
    const turn = game.turn(state);
    for (let seats = game.toMove(state); seats.length > 0 && game.turn(state) === turn; seats = game.toMove(state))
      game.step(
        state,
        [0, 1].map((seat) => (seats.includes(seat) ? this.moveOf(seat) : null)),
      );
    this.move = undefined;
    this.sight = game.sight(state, LEARNER);
    if (!this.step?.done(this.sight, this.before)) return;
    this.stepIndex++;
    this.before = this.sight;
    this.begun = false;
  }

  private moveOf(seat: number): unknown {
    const sight = this.game.sight(this.state, seat);
    if (seat !== LEARNER) return this.rival.move(sight);
    return this.pilot ? this.pilot.move(sight) : this.move;
  }
}
