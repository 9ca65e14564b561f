import type { Brain } from '../../../../game/contract.ts';
import type { Random } from '../../../../game/random.ts';
import type { Seat } from '../../../../game/seats.ts';
import { type Action, actionFor } from '../../move.ts';
import type { CodeSide } from '../../parts.ts';
import type { Sight } from '../../sight.ts';
import type { Unit } from '../../things.ts';
import { aimAndFire, chooseTarget } from './aim.ts';
import { middleOfDodges } from './anticipation.ts';
import { MovePlanner } from './move-planner.ts';
import { NavGraph } from './nav-graph.ts';
import { chooseObjective, type Objective, wantsToSwap } from './objectives.ts';
import { Senses } from './senses.ts';
import { type Skill, STRONG } from './skill.ts';

/** For how many ticks a unit keeps to an objective before it thinks again. */
const OBJECTIVE_TICKS = 12;

/** Finds its way to weapons, health and places to shoot from, and simulates its moves against what is in the air. */
export function createStrong(seat: Seat, random: Random, skill: Skill = STRONG): Brain<CodeSide> {
  const senses = new Senses(seat, random, skill);
  const squad = new Squad(random, skill, senses);
  return {
    move(sight) {
      const seen = senses.perceive(sight);
      return seen.units.filter((unit) => unit.seat === seat).map((unit) => squad.act(seen, unit));
    },
  };
}

/** The units of one side, which share a graph and keep off each other's objectives. */
export class Squad {
  private graph: NavGraph | undefined;
  private readonly objectives = new Map<number, Objective>();
  private readonly planner = new Map<number, MovePlanner>();

  constructor(
    private readonly random: Random,
    private readonly skill: Skill = STRONG,
    private readonly senses?: Senses,
  ) {}

  act(sight: Sight, unit: Readonly<Unit>): Action {
    const target = chooseTarget(sight, unit);
    if (!target) return actionFor(unit.id);
    this.graph ??= new NavGraph(sight.level, sight.properties);
    const planner = this.planner.get(unit.id) ?? new MovePlanner(this.graph, this.random, this.skill);
    this.planner.set(unit.id, planner);

    let objective = this.objectives.get(unit.id);
    if (!objective || (sight.turn + unit.id) % OBJECTIVE_TICKS === 0) {
      const mates = sight.units.filter((other) => other.seat === unit.seat && other !== unit);
      const claimed = mates.flatMap(({ id }) => this.objectives.get(id)?.box ?? []);
      objective = chooseObjective(this.graph, sight, unit, target, claimed, this.skill.wounded);
      this.objectives.set(unit.id, objective);
    }
    const mark = this.skill.anticipates
      ? middleOfDodges(sight, unit, target)
      : (this.senses?.mark(sight, target) ?? target);
    const marked = { ...sight, units: sight.units.map((other) => (other === target ? mark : other)) };
    return actionFor(unit.id, {
      ...planner.next(sight, unit, objective.route),
      ...aimAndFire(marked, unit, mark, this.skill.steady),
      swapWeapon: wantsToSwap(sight, unit),
    });
  }
}
