import { distance } from '../../../game/point.ts';
import type { Random } from '../../../game/random.ts';
import { leastBy } from '../../../game/search.ts';
import {
  distanceSquared,
  EMPTY,
  FLAGS,
  indexOf,
  neighboursOf,
  onField,
  type Point,
  pointAt,
  SIZE,
  samePoint,
  stepCount,
} from '../board.ts';
import { type Child, childAt } from '../child.ts';
import { type Command, IDLE } from '../commands.ts';
import { targetsOf } from '../rules/flight.ts';
import { aimsOf, judge, wideOf } from './aim.ts';
import { exposureAt, SQUARED_BURSTING_RANGE } from './cover.ts';
import { ballsPerLaunch, isArmed, type Memory } from './memory.ts';
import { isContested, itemWorth, type Objective } from './objectives.ts';
import type { Guess } from './opponent-model.ts';
import { distancesFrom, isOpen, pathBetween, walksOf } from './paths.ts';
import type { Skill } from './skill.ts';

/** One round's thinking, shared by the team. Its commands are in the field's frame. */
export interface Plan {
  readonly memory: Memory;
  readonly random: Random;
  readonly skill: Skill;
  readonly forecasts: readonly (readonly Guess[])[];
  /** Cells that a team-mate will reach for, or end its walk on. */
  readonly claimed: Set<number>;
  /** Cells that the team's balls will cross. */
  readonly linesOfFire: Set<number>;
  /** Whether a team-mate plants this round. */
  planted: boolean;
}

/** A child plants only from a nearly full bag, since a flag costs balls that could have hit. */
const BALLS_TO_PLANT = 80;
const FLAG_SPACING = 10;
/** Steps of detour that are worth one ball less of exposure, to a child that cannot fire back. */
const UNARMED_CAUTION = 1.5;
/** Of each reaction, in a round under fire. */
const CHANCES = { raiseShield: 0.6, lowerShield: 0.2, duck: 0.25 } as const;
const MIDDLE: Point = { x: (SIZE - 1) / 2, y: (SIZE - 1) / 2 };

/** A shield goes up at random, so that it cannot be timed, and more often the more the child is outgunned. */
export function raiseShield({ memory, random }: Plan, child: Readonly<Child>): Command | undefined {
  if (!child.shield || child.defending) return undefined;
  const exposure = exposureAt(memory, child);
  if (exposure < 0.9) return undefined;
  const outgunned = exposure / (exposure + ballsPerLaunch(child));
  return !isArmed(child) || random.chance(CHANCES.raiseShield * outgunned) ? { verb: 'defend' } : undefined;
}

export function lowerShield({ memory, random }: Plan, child: Readonly<Child>): Command | undefined {
  if (!child.defending) return undefined;
  const isSafe = exposureAt(memory, child) < 0.5;
  return isSafe || (child.balls >= 6 && random.chance(CHANCES.lowerShield)) ? { verb: 'undefend' } : undefined;
}

/** A child with nothing to fight with sometimes ducks under level fire. */
export function duck({ memory, random }: Plan, child: Readonly<Child>): Command | undefined {
  if (child.crouching) return { verb: 'stand' };
  const isHelpless = !isArmed(child) && !child.shield && exposureAt(memory, child) >= 1;
  return isHelpless && random.chance(CHANCES.duck) ? { verb: 'crouch' } : undefined;
}

export function launch(plan: Plan, child: Readonly<Child>): Command | undefined {
  const { memory, random, skill, forecasts } = plan;
  if (!isArmed(child) || child.crouching || child.defending) return undefined;
  const [best, second] = aimsOf(memory, child, forecasts);
  // Balls grow cheap when there are more than the remaining rounds could use.
  const scarcity = Math.min(1, memory.turnsLeft / child.balls);
  const isFar = memory.enemies.every((enemy) => distanceSquared(child, enemy.child) > SQUARED_BURSTING_RANGE);
  const price = Math.max(2, scarcity * (isFar ? skill.ballPrice.far : skill.ballPrice.near));
  if (!best || best.worth < price) return undefined;
  if (skill.wobble > 0 && random.chance(skill.wobble))
    return { verb: 'launch', target: wideOf(child, best.target, random) };

  const isAsGood = (target: Point): boolean => judge(memory, child, target, forecasts).worth >= 0.95 * best.worth;
  const fansOut = child.launcher === 'rapid' && second && targetsOf(child, best.target, second.target).every(isAsGood);
  const last = fansOut ? second.target : undefined;
  for (const target of targetsOf(child, best.target, last)) {
    for (const point of pathBetween(child, target)) if (onField(point)) plan.linesOfFire.add(indexOf(point));
  }
  return { verb: 'launch', target: best.target, last };
}

/** Takes the best item within reach, if it is worth at least `least` paintballs. */
export function pickUp(plan: Plan, child: Readonly<Child>, least: number): Command | undefined {
  const worthAt = (point: Point): number => itemWorth(child, plan.memory.cells[indexOf(point)]);
  const [target] = withinReach(plan, child).sort((a, b) => worthAt(b) - worthAt(a));
  if (!target || worthAt(target) < least) return undefined;
  plan.claimed.add(indexOf(target));
  return { verb: 'pickup', target };
}

/** A flag near the middle shows enemies who cannot yet see the team. */
export function plant(plan: Plan, child: Readonly<Child>): Command | undefined {
  const { cells, seat, enemies, turnsLeft } = plan.memory;
  if (child.balls < BALLS_TO_PLANT || child.crouching || enemies.length > 0 || turnsLeft < 20) return undefined;
  if (!plan.skill.plants || stepCount(child, MIDDLE) > FLAG_SPACING) return undefined;
  const isNearFlag = cells.some(
    (cell, index) => cell === FLAGS[seat] && stepCount(child, pointAt(index)) < FLAG_SPACING,
  );
  if (isNearFlag || plan.planted) return undefined;
  // With open ground all round it, a flag cannot shut a gate.
  const isClear = (point: Point): boolean =>
    cells[indexOf(point)] === EMPTY && neighboursOf(point).every((next) => isOpen(cells, next));
  const target = withinReach(plan, child).find(isClear);
  if (!target) return undefined;
  plan.planted = true;
  plan.claimed.add(indexOf(target));
  return { verb: 'plant', target };
}

function withinReach({ memory, claimed }: Plan, child: Point): Point[] {
  const children = childrenInView(memory);
  return neighboursOf(child).filter(
    (point) => !claimed.has(indexOf(point)) && !childAt(children, point) && !isContested(memory, point),
  );
}

function childrenInView({ team, enemies }: Memory): Readonly<Child>[] {
  return [...team, ...enemies.map(({ child }) => child)];
}

/** Walks toward the objective, through cover where there is some, and out of the team's own fire. */
export function advance(plan: Plan, child: Readonly<Child>, objective: Objective): Command {
  const { memory, random, skill, claimed, linesOfFire } = plan;
  const distances = distancesFrom(memory.cells, objective.place);
  const caution = child.defending ? 0 : isArmed(child) ? skill.caution : UNARMED_CAUTION;
  const nearEnough = { fetch: 1, hunt: random.between(2, skill.huntingRange), scout: 0 }[objective.kind];
  const others = childrenInView(memory);

  const isTaken = (point: Point): boolean => claimed.has(indexOf(point)) || childAt(others, point) !== undefined;
  const paths = [[], ...walksOf(memory.cells, child)].filter((path) => !path.some(isTaken));
  const costOf = (path: readonly Point[], end = path.at(-1) ?? child): number =>
    Math.abs(distances[indexOf(end)] - nearEnough) +
    caution * Math.min(3, exposureAt(memory, end)) +
    (path.some((point) => linesOfFire.has(indexOf(point))) ? 5 : 0) +
    distance(end, objective.place) / 10 +
    random.fraction() / 2;
  const best = leastBy(paths, costOf)?.at(-1) ?? child;
  claimed.add(indexOf(best));
  return samePoint(best, child) ? IDLE : { verb: 'move', target: { x: best.x, y: best.y } };
}
