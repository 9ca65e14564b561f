import { type Board, distanceSquared, OFF_MAP, pointOf, squareBeside, squareOf } from '../board.ts';
import { COMPASS, defuseDelay, NO_MINE } from '../constants.ts';
import type { BattleSight } from '../sight.ts';

export const UNREACHABLE = 30_000;
/** Routes are worked out again when the mines or buildings have changed, but no more often than this, in rounds. */
const REFRESH_ROUNDS = 6;
/** Buildings are avoided but not ruled out, since a goal may be one. */
const BUILDING_COST = 40;

/** A neutral mine, or an enemy's that the team has found. */
export function isMined({ mines, teams }: BattleSight, square: number): boolean {
  return mines[square] !== NO_MINE && mines[square] !== teams[0].team;
}

/** How many rounds a soldier needs to get from each square to a goal, defusing as it goes. */
export class Routes {
  /** By square, and then by direction: the land beside it, or OFF_MAP. */
  readonly beside: readonly (readonly number[])[];
  private costs: Uint8Array;
  private readonly distancesByGoal = new Map<number, Int16Array>();
  private updatedAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly board: Board) {
    const voids = new Set(board.voids);
    this.costs = new Uint8Array(board.width * board.height);
    this.beside = Array.from(this.costs, (_cost, square) =>
      COMPASS.map((direction) => squareBeside(board, pointOf(board, square), direction)).map((next) =>
        voids.has(next) ? OFF_MAP : next,
      ),
    );
  }

  update(sight: BattleSight): void {
    if (sight.turn < this.updatedAt + REFRESH_ROUNDS) return;
    const defusal = defuseDelay(sight.teams[0]);
    const costs = this.costs.map((_cost, square) => (isMined(sight, square) ? 1 + defusal : 1));
    for (const robot of sight.robots) if (robot.type !== 'SOLDIER') costs[squareOf(sight.board, robot)] = BUILDING_COST;
    this.updatedAt = sight.turn;
    if (costs.every((cost, square) => cost === this.costs[square])) return;
    this.costs = costs;
    this.distancesByGoal.clear();
  }

  /** By square: the rounds from standing there to standing on the goal. The goal itself counts as open ground. */
  to(goal: number): Int16Array {
    const distances = this.distancesByGoal.get(goal) ?? this.flood(goal);
    this.distancesByGoal.set(goal, distances);
    return distances;
  }

  /** The squares of the straightest of the quickest ways, without its start. */
  between(start: number, goal: number): number[] {
    const distances = this.to(goal);
    const directDistance = (square: number): number =>
      distanceSquared(pointOf(this.board, square), pointOf(this.board, goal));
    const way: number[] = [];
    for (let at = start; at !== goal && distances[at] < UNREACHABLE; way.push(at)) {
      const left = distances[at];
      const onward = this.beside[at].filter((next) => next === goal || distances[next] + this.costs[next] === left);
      [at] = onward.sort((a, b) => directDistance(a) - directDistance(b));
    }
    return way;
  }

  private flood(goal: number): Int16Array {
    const distances = new Int16Array(this.costs.length).fill(UNREACHABLE);
    const waves: number[][] = [[goal]];
    distances[goal] = 0;
    for (let rounds = 0; rounds < waves.length; rounds++) {
      for (const square of waves[rounds] ?? []) {
        if (distances[square] < rounds) continue;
        const arrival = rounds + (square === goal ? 1 : this.costs[square]);
        for (const next of this.beside[square]) {
          if (next === OFF_MAP || distances[next] <= arrival) continue;
          distances[next] = arrival;
          waves[arrival] ??= [];
          waves[arrival].push(next);
        }
      }
    }
    return distances;
  }
}
