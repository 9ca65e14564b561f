import { distance } from '../../../../game/point.ts';
import type { Random } from '../../../../game/random.ts';
import { type Action, actionFor } from '../../move.ts';
import { playTick } from '../../rules/tick.ts';
import type { Sight } from '../../sight.ts';
import type { Unit } from '../../things.ts';
import { worldFrom } from '../../world.ts';
import { type Danger, dangersTo } from './dangers.ts';
import type { NavGraph, Route } from './nav-graph.ts';
import type { Skill } from './skill.ts';

/** A way to move: sideways by -1, 0 or 1, and jumping (1), dropping (-1) or neither. */
type Gait = readonly [sideways: number, vertical: number];

/** One gait until the game's tick `change`, and another from then on. */
interface Plan {
  readonly first: Gait;
  readonly change: number;
  readonly second: Gait;
}

const GAITS = [0, -1, 1].flatMap((sideways) => [0, 1, -1].map((vertical): Gait => [sideways, vertical]));

/** How many ticks a plan is simulated for, and with how many updates in each. */
const HORIZON = 30;
const UPDATES = 2;
/** A plan costs one for each stride still to go, in each tick. These are on that scale. */
const COST_OF_DAMAGE = 60;
const COST_OF_CROWDING = 2;
const MAX_STRIDE_COST = 200;
/** Nearer than this to an armed enemy, in tiles, there is no time to dodge. */
const SAFE_DISTANCE = 4;
/** Units further off than this, in tiles, are left out of a simulation. */
const IN_THE_WAY = 3;

/** Moves one unit: it keeps the best plan it knows, and in every tick tries a few others against it. */
export class MovePlanner {
  private plan: Plan = { first: GAITS[0], change: 0, second: GAITS[0] };

  constructor(
    private readonly graph: NavGraph,
    private readonly random: Random,
    private readonly skill: Skill,
  ) {}

  next(sight: Sight, unit: Readonly<Unit>, route: Route): Partial<Action> {
    const dangers = dangersTo(sight, unit, HORIZON);
    let best = this.simulate(sight, unit, route, dangers, this.plan);
    for (const plan of this.alternatives(sight.turn, best.damage > 0)) {
      const result = this.simulate(sight, unit, route, dangers, plan);
      if (result.cost < best.cost) [best, this.plan] = [result, plan];
    }
    const { velocity, jump, jumpDown } = actionOf(sight, unit, gaitAt(this.plan, sight.turn));
    return { velocity, jump, jumpDown };
  }

  private alternatives(turn: number, underFire: boolean): Plan[] {
    const { random } = this;
    const plain = underFire ? GAITS : [GAITS[turn % GAITS.length]];
    const fresh = Array.from({ length: this.skill.freshPlans }, (_, index) => ({
      first: index === 0 ? gaitAt(this.plan, turn) : random.pick(GAITS),
      change: turn + random.between(1, HORIZON - 6),
      second: random.pick(GAITS),
    }));
    return [...plain.map((gait) => ({ first: gait, change: turn, second: gait })), ...fresh];
  }

  private simulate(
    sight: Sight,
    unit: Readonly<Unit>,
    route: Route,
    dangers: readonly Danger[],
    plan: Plan,
  ): { cost: number; damage: number } {
    const neighbours = sight.units.filter((other) => other !== unit && distance(other, unit) < IN_THE_WAY);
    const gunmen = sight.units.filter(({ seat, weapon }) => seat !== unit.seat && weapon !== '');
    const world = worldFrom({ ...sight, units: [unit, ...neighbours], bullets: [], mines: [], loot: [] }, UPDATES);
    const [simulated] = world.units;
    const [first, second] = [plan.first, plan.second].map((gait) => [actionOf(sight, unit, gait)]);
    const pending = [...dangers];
    let cost = 0;
    let damage = 0;
    for (let tick = 1; tick <= HORIZON; tick++) {
      const move = world.turn < plan.change ? first : second;
      playTick(world, [move, move]);
      cost +=
        Math.min(MAX_STRIDE_COST, this.graph.stridesLeft(route, simulated)) +
        (simulated.canCancel ? 0 : this.skill.costOfFalling);
      for (const gunman of gunmen) cost += COST_OF_CROWDING * Math.max(0, SAFE_DISTANCE - distance(simulated, gunman));
      for (let at = pending.length - 1; at >= 0; at--) {
        const harm = pending[at](simulated, tick);
        if (harm > 0) pending.splice(at, 1);
        damage += harm;
      }
    }
    return { cost: cost + COST_OF_DAMAGE * damage, damage };
  }
}

function gaitAt({ first, change, second }: Plan, turn: number): Gait {
  return turn < change ? first : second;
}

function actionOf({ properties }: Sight, unit: Readonly<Unit>, [sideways, vertical]: Gait): Action {
  const velocity = sideways * properties.unit_max_horizontal_speed;
  return actionFor(unit.id, { velocity, jump: vertical > 0, jumpDown: vertical < 0 });
}
