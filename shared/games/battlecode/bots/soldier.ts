import { leastBy } from '../../../game/search.ts';
import { distanceSquared, OFF_MAP, type Point, pointOf, squareOf } from '../board.ts';
import { COMPASS, DAMAGE, DELAY, defuseDelay, defuseRange, RANGE } from '../constants.ts';
import type { Call } from '../move.ts';
import type { BattleSight, RobotView } from '../sight.ts';
import { chooseBuilding } from './economy.ts';
import { isMined } from './routes.ts';
import { nearest, type Strategy } from './strategy.ts';

/** Squared distances: within which an enemy is a reason to fight, and within which robots count as part of that fight. */
const CONTACT = 13;
const SKIRMISH = 20;
/** How many rounds from its goal a gathering soldier is content to stand. */
const RALLY_RADIUS = 2;

/** A free square next to the soldier. */
interface Step extends Point {
  readonly direction: number;
  readonly square: number;
  readonly mined: boolean;
}

/** One active soldier's decision. */
export class Soldier {
  private readonly square: number;
  private readonly allies: RobotView[] = [];
  private readonly enemies: RobotView[] = [];
  private readonly steps: Step[] = [];

  constructor(
    private readonly sight: BattleSight,
    private readonly strategy: Strategy,
    private readonly self: RobotView,
  ) {
    const { board, robots } = sight;
    this.square = squareOf(board, self);
    const occupied: number[] = [];
    for (const robot of robots) {
      const distance = distanceSquared(robot, self);
      if (distance <= 2 * SKIRMISH) (robot.team === self.team ? this.allies : this.enemies).push(robot);
      if (distance <= RANGE.adjacent) occupied.push(squareOf(board, robot));
    }
    for (const direction of COMPASS) {
      const square = strategy.routes.beside[this.square][direction];
      if (square === OFF_MAP || occupied.includes(square)) continue;
      const { x, y } = pointOf(board, square);
      this.steps.push({ x, y, direction, square, mined: isMined(sight, square) });
    }
  }

  decide(): Call | undefined {
    if (isMined(this.sight, this.square)) return this.escape();
    const enemy = nearest(this.enemies, this.self, CONTACT);
    if (enemy && this.canReach(enemy)) return this.fight(enemy);
    const site = this.strategy.objectives.get(this.self.id);
    if (site === undefined) return this.march();
    return site === this.square ? this.build() : this.walk(site);
  }

  private escape(): Call | undefined {
    const { trodden } = this.strategy;
    return moveTo(this.bestStep((step) => (step.mined ? 0 : 1 + Number(trodden.has(step.square)))));
  }

  /** An enemy behind mines is left alone, unless it is close enough to strike a soldier that stops to defuse. */
  private canReach(enemy: RobotView): boolean {
    const distance = distanceSquared(enemy, this.self);
    if (distance <= RANGE.adjacent || (distance <= 8 && enemy.type === 'SOLDIER' && enemy.moveDelay <= 1)) return true;
    return this.steps.some((step) => !step.mined && distanceSquared(step, enemy) < distance);
  }

  private fight(enemy: RobotView): Call | undefined {
    const { self, allies, enemies } = this;
    const strengthOf = (robots: RobotView[]): number =>
      robots
        .filter((robot) => robot.type === 'SOLDIER' && robot.attackDelay < 3)
        .filter((robot) => distanceSquared(robot, enemy) <= SKIRMISH)
        .reduce((sum, robot) => sum + robot.energon + 20, 0);
    const isJoined = allies.some((ally) => distanceSquared(ally, enemy) <= RANGE.adjacent);
    const isBold = isJoined || strengthOf(allies) > this.strategy.skill.odds * strengthOf(enemies);

    const worthOf = (at: Point): number => {
      const targets = enemies.filter((other) => distanceSquared(other, at) <= RANGE.adjacent);
      const threats = targets.filter((other) => other.type === 'SOLDIER').length;
      if (targets.length > 0) return (isBold ? 100 : -100) - 10 * threats - targets.length;
      // Whoever steps next to the other strikes first, so it pays to stay out of reach until the odds are good.
      const distance = distanceSquared(at, enemy);
      const company = allies.filter((ally) => ally !== self && distanceSquared(ally, at) <= RANGE.adjacent).length;
      return isBold ? company - distance : company + Math.min(distance, CONTACT);
    };
    const staying = worthOf(self);
    return moveTo(this.bestStep((step) => (step.mined ? 0 : worthOf(step) - staying)));
  }

  private build(): Call | undefined {
    const { sight, strategy, self } = this;
    if (sight.teams[0].captureCost > sight.teams[0].power) return undefined;
    const type = chooseBuilding(sight, this.square, [...strategy.building.values()], strategy.skill);
    strategy.building.set(self.id, type);
    return { kind: 'capture', type };
  }

  private march(): Call | undefined {
    const { goal, frontLine, attacking, routes } = this.strategy;
    const left = routes.to(goal)[this.square];
    if (left < frontLine || (!attacking && left <= RALLY_RADIUS && !this.strategy.outlook.threatened))
      return this.clearMine();
    return this.walk(goal) ?? this.clearMine();
  }

  /** Takes the quickest free step, or one to the side when the way is crowded. */
  private walk(goal: number): Call | undefined {
    const { sight, strategy } = this;
    const distances = strategy.routes.to(goal);
    const target = pointOf(sight.board, goal);
    const defusal = defuseDelay(sight.teams[0]);
    const step = this.bestStep((next) => {
      const gain = distances[this.square] - distances[next.square];
      if (gain < 0 || (next.mined && gain === 0)) return 0;
      const straightness = 1 / (2 + Math.sqrt(distanceSquared(next, target)));
      return 1 + DELAY.defuse + gain - (next.mined ? defusal : 0) + straightness;
    });
    if (!step || !(step.mined || this.isSuspect(step))) return moveTo(step);
    if (!step.mined) strategy.trodden.add(step.square);
    return this.defuse(step.square);
  }

  /** A hurt soldier does not try an untrodden square beside an enemy mine. */
  private isSuspect({ square }: Step): boolean {
    const { sight, strategy, self } = this;
    if (self.energon > 3 * DAMAGE.mine || strategy.trodden.has(square)) return false;
    return strategy.routes.beside[square].some((next) => sight.mines[next] === 1 - self.team);
  }

  /** Widens the way while there is nothing else to do. */
  private clearMine(): Call | undefined {
    const { sight, strategy, self } = this;
    if (this.enemies.length > 0) return undefined;
    const around = strategy.routes.beside[this.square].flatMap((next) => strategy.routes.beside[next] ?? []);
    const square = around.find(
      (next) =>
        next !== OFF_MAP &&
        isMined(sight, next) &&
        !strategy.isBeingDefused(next, sight.turn) &&
        distanceSquared(pointOf(sight.board, next), self) <= defuseRange(sight.teams[0]),
    );
    return square === undefined ? undefined : this.defuse(square);
  }

  private defuse(square: number): Call | undefined {
    const { sight, strategy } = this;
    if (strategy.isBeingDefused(square, sight.turn)) return undefined;
    strategy.defusals.set(square, sight.turn);
    return { kind: 'defuse', ...pointOf(sight.board, square) };
  }

  /** The step of the highest worth above 0. */
  private bestStep(worthOf: (step: Step) => number): Step | undefined {
    return leastBy(this.steps, (step) => -worthOf(step), 0);
  }
}

function moveTo(step: Step | undefined): Call | undefined {
  return step && { kind: 'move', direction: step.direction };
}
