import { leastBy } from '../../../game/search.ts';
import { distanceSquared, OFF_MAP, type Point, pointOf, squareOf } from '../board.ts';
import { isMined } from '../bots/routes.ts';
import { COMPASS, defuseDelay, RANGE } from '../constants.ts';
import type { Call } from '../move.ts';
import type { BattleSight, RobotView } from '../sight.ts';
import type { Terrain } from './terrain.ts';

/** The squared distance within which a soldier turns on an enemy. */
const CONTACT = 10;

/** The ways in which an active soldier, or an HQ's new one, can take a step. */
export class Walker {
  readonly square: number;
  /** The robots within a few steps, by square. */
  readonly nearby = new Map<number, RobotView>();
  private readonly beside: readonly number[];
  private readonly free: readonly number[];

  constructor(
    private readonly sight: BattleSight,
    private readonly terrain: Terrain,
    private readonly self: RobotView,
  ) {
    const { board, robots } = sight;
    for (const robot of robots)
      if (distanceSquared(robot, self) <= CONTACT) this.nearby.set(squareOf(board, robot), robot);
    this.square = squareOf(board, self);
    this.beside = terrain.routes.beside[this.square];
    this.free = this.beside.filter((square) => this.isFree(square));
  }

  /** The nearest enemy within a few steps. */
  get enemy(): RobotView | undefined {
    const enemies = [...this.nearby.values()].filter(({ team }) => team !== this.self.team);
    return leastBy(enemies, (enemy) => distanceSquared(enemy, this.self));
  }

  /** Off this square, to one that is known to be safe if there is one. */
  stepAside(): Call | undefined {
    return this.moveTo(leastBy(this.open(), (square) => (this.terrain.safe.has(square) ? 0 : 1)));
  }

  /** A step that brings an enemy closer, over open ground. */
  closeIn(enemy: Point): Call | undefined {
    const gap = (square: number): number => distanceSquared(this.pointAt(square), enemy);
    const closer = this.open().filter((square) => gap(square) < gap(this.square));
    return this.moveTo(leastBy(closer, gap));
  }

  /** A step or a defusal on the quickest way that is not taken, or else a step round whoever is in the way. */
  walk(goal: number): Call | undefined {
    const { sight, terrain } = this;
    const rounds = terrain.routes.to(goal);
    const left = rounds[this.square];
    const defusal = defuseDelay(sight.teams[0]);
    const leadsOn = (square: number): boolean =>
      terrain.routes.beside[square].some((next) => this.isFree(next) && rounds[next] < left && !this.isClaimed(next));
    const ways = this.free.filter(
      (square) => !this.isClaimed(square) && (rounds[square] < left || (rounds[square] === left && leadsOn(square))),
    );
    // Of equally quick steps, the straightest.
    const detour = (square: number): number => 1 - 1 / (1 + distanceSquared(this.pointAt(square), this.pointAt(goal)));
    const way = leastBy(ways, (square) => rounds[square] + (isMined(sight, square) ? defusal : 0) + detour(square));
    if (way === undefined || !terrain.needsDefusing(sight, way)) return this.moveTo(way);
    terrain.defusals.set(way, sight.turn + defusal);
    terrain.safe.add(way);
    return { kind: 'defuse', ...this.pointAt(way) };
  }

  /** The robots that stand on the next squares towards a goal. */
  inTheWay(goal: number): RobotView[] {
    const rounds = this.terrain.routes.to(goal);
    return this.beside.flatMap((square) => (rounds[square] < rounds[this.square] && this.nearby.get(square)) || []);
  }

  spawnTowards(goal: number): Call | undefined {
    const rounds = this.terrain.routes.to(goal);
    const square = leastBy(this.open(), (next) => rounds[next]);
    return square === undefined ? undefined : { kind: 'spawn', direction: this.directionOf(square) };
  }

  touches(robot: Point): boolean {
    return distanceSquared(robot, this.self) <= RANGE.adjacent;
  }

  private open(): number[] {
    return this.free.filter((square) => !isMined(this.sight, square));
  }

  private isFree(square: number): boolean {
    return square !== OFF_MAP && !this.nearby.has(square);
  }

  /** Whether another soldier is defusing it. */
  private isClaimed(square: number): boolean {
    return (this.terrain.defusals.get(square) ?? 0) > this.sight.turn;
  }

  private moveTo(square: number | undefined): Call | undefined {
    return square === undefined ? undefined : { kind: 'move', direction: this.directionOf(square) };
  }

  private directionOf(square: number): number {
    return COMPASS[this.beside.indexOf(square)];
  }

  private pointAt(square: number): Point {
    return pointOf(this.sight.board, square);
  }
}
