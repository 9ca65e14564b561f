import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import { opponent, type Seat } from '../../../game/seats.ts';
import { copyField, inFlames, type Position } from '../battle.ts';
import {
  type Aim,
  ahead,
  DIRECTIONS,
  type Direction,
  exitsFrom,
  NONE,
  neighbour,
  onBoard,
  type Point,
  squareAt,
  stepsBetween,
  WALL,
} from '../board.ts';
import type { Joystick } from '../joystick.ts';
import { isLoaded } from '../lookahead.ts';
import type { Tanks } from '../parts.ts';
import { resolveRound } from '../round.ts';
import { Territory } from '../territory.ts';
import { type Skill, STRONG } from './skill.ts';

/** Values are in the units of `Territory.lead`: about two to a square. */
const WIN = 1000;
const DRAW = -100;
/** How much the average reply counts beside the worst. It picks the best gamble when nothing is safe. */
const AVERAGE_WEIGHT = 0.02;
/** The share of its misjudgement by which a tank prefers to drive straight on. */
const HABIT = 0.4;

/** How many rounds of flight a shot may need: one ordered now, and one deeper in the search. */
const LONG_SHOT = 3;
const SHORT_SHOT = 1;

/** Searches both tanks' moves and shots, deeper and deeper, and judges a position by who has more room. */
export function createStrong(seat: Seat, random: Random, skill: Skill = STRONG): Brain<Tanks> {
  let territory: Territory | undefined;
  return {
    move(sight) {
      territory ??= new Territory(sight);
      const expected = skill.trust > 0 ? new Search(opponent(seat), territory, STRONG).best(sight, random) : undefined;
      return new Search(seat, territory, skill).best(sight, random, expected);
    },
  };
}

class Search {
  private played = 0;

  constructor(
    private readonly seat: Seat,
    private readonly territory: Territory,
    private readonly skill: Skill,
  ) {}

  /** `expected` is the enemy's likely reply, for a skill that trusts a guess. */
  best(position: Position, random: Random, expected?: Joystick): Joystick {
    const { seat, skill } = this;
    const mindsShots = skill.attention === 1 || random.chance(skill.attention);
    const considered = ({ fire }: Joystick): boolean => mindsShots || !fire;
    // The first of equals is played, so shots go in front.
    const choices = random
      .shuffled(choicesOf(position, seat, LONG_SHOT).filter(considered))
      .sort((a, b) => +b.fire - +a.fire);
    const replies = choicesOf(position, opponent(seat), SHORT_SHOT + 1).filter(considered);
    const leanings = leaningsOf(position.tanks[seat].move, skill, random);
    let best = choices[0];
    for (let depth = 1; depth <= skill.depth && choices.length > 1; depth++) {
      const values = choices.map((choice) => {
        const outcomes = replies.map((reply) => this.after(position, choice, reply, depth, -Infinity, Infinity));
        const worst = Math.min(...outcomes);
        const average = (AVERAGE_WEIGHT * outcomes.reduce((sum, value) => sum + value)) / outcomes.length;
        const likely = outcomes.filter((_, at) => replies[at].move === expected?.move);
        const hope = likely.length > 0 ? skill.trust * (Math.min(...likely) - worst) : 0;
        return worst + average + hope + (leanings.get(choice.move) ?? 0);
      });
      if (this.played > skill.budget) break;
      best = choices[values.indexOf(Math.max(...values))];
    }
    return best;
  }

  /** The value of a round and what follows it, `depth` rounds in all. An earlier end weighs more. */
  private after(from: Position, own: Joystick, reply: Joystick, depth: number, low: number, high: number): number {
    if (++this.played > this.skill.budget) return 0;
    const field = copyField(from);
    resolveRound(field, this.seat === 0 ? [own, reply] : [reply, own]);
    const lost = inFlames(field.tanks[this.seat]);
    if (inFlames(field.tanks[opponent(this.seat)])) return lost ? DRAW : WIN + depth;
    if (lost) return -WIN - depth;
    return depth === 1 ? this.territory.lead(field, this.seat) : this.maximin(field, depth - 1, low, high);
  }

  /** What the seat can make sure of even if the enemy guesses its every move, with alpha-beta cut-offs. */
  private maximin(position: Position, depth: number, low: number, high: number): number {
    const replies = choicesOf(position, opponent(this.seat), SHORT_SHOT);
    let best = low;
    for (const choice of choicesOf(position, this.seat, SHORT_SHOT)) {
      let worst = high;
      for (const reply of replies) {
        worst = Math.min(worst, this.after(position, choice, reply, depth, best, worst));
        if (worst <= best) break;
      }
      best = Math.max(best, worst);
      if (best >= high) break;
    }
    return best;
  }
}

/** Each move onto open ground, alone and with each shot that could hit. A boxed-in tank may still fire as it dies. */
function choicesOf(position: Position, seat: Seat, flight: number): Joystick[] {
  const exits = exitsFrom(position, position.tanks[seat]);
  const enemy = position.tanks[opponent(seat)];
  const armed = stepsBetween(position, position.tanks[seat], enemy) <= 3 * flight + 1 && isLoaded(position, seat);
  const choices: Joystick[] = [];
  for (const move of exits.length > 0 ? exits : DIRECTIONS) {
    const from = neighbour(position, position.tanks[seat], move);
    for (const tower of armed ? DIRECTIONS : []) {
      if (couldHit(position, from, tower, enemy, flight)) choices.push({ move, tower, fire: true });
    }
    choices.push({ move, tower: NONE, fire: false });
  }
  return choices;
}

/** Whether the enemy could be on a square of the missile's path in the round in which the missile is. */
function couldHit(position: Position, from: Point, tower: Direction, enemy: Point, flight: number): boolean {
  for (let distance = 1; distance <= 2 * flight; distance++) {
    const square = ahead(from, tower, distance);
    if (!onBoard(position, square) || squareAt(position, square) === WALL) return false;
    const rounds = Math.ceil(distance / 2);
    if (stepsBetween(position, square, enemy) === rounds) return true;
  }
  return false;
}

/** By how much each direction is overrated this round. Straight on is favoured, so that a weak tank does not zigzag. */
function leaningsOf(heading: Direction, { misjudgement }: Skill, random: Random): Map<Aim, number> {
  if (misjudgement === 0) return new Map();
  return new Map(DIRECTIONS.map((way) => [way, misjudgement * (random.fraction() + (way === heading ? HABIT : 0))]));
}
