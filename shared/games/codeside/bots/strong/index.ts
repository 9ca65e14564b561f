import type { Brain } from '../../../../game/contract.ts';
import type { Random } from '../../../../game/random.ts';
import type { Seat } from '../../../../game/seats.ts';
import type { CodeSide } from '../../index.ts';
import { type Action, actionFor } from '../../move.ts';
import type { Sight } from '../../sight.ts';
import type { Unit } from '../../things.ts';
import { Chart } from './chart.ts';
import { chooseErrand, type Errand, wantsToSwap } from './errands.ts';
import { Footwork } from './footwork.ts';
import { chooseTarget, workWeapon } from './gunnery.ts';

/** For how many ticks a unit keeps to an errand before it thinks again. */
const ERRAND_TICKS = 12;

/** Finds its way to weapons, health and places to shoot from, and rehearses its moves against what is in the air. */
export function createStrong(seat: Seat, random: Random): Brain<CodeSide> {
  const squad = new Squad(random);
  return { move: (sight) => sight.units.filter((unit) => unit.seat === seat).map((unit) => squad.act(sight, unit)) };
}

/** The units of one side, which share a chart and keep off each other's errands. */
export class Squad {
  private chart: Chart | undefined;
  private readonly errands = new Map<number, Errand>();
  private readonly footwork = new Map<number, Footwork>();

  constructor(private readonly random: Random) {}

  act(sight: Sight, unit: Readonly<Unit>): Action {
    const target = chooseTarget(sight, unit);
    if (!target) return actionFor(unit.id);
    this.chart ??= new Chart(sight.level, sight.properties);
    const footwork = this.footwork.get(unit.id) ?? new Footwork(this.chart, this.random);
    this.footwork.set(unit.id, footwork);

    let errand = this.errands.get(unit.id);
    if (!errand || (sight.turn + unit.id) % ERRAND_TICKS === 0) {
      const mates = sight.units.filter((other) => other.seat === unit.seat && other !== unit);
      const claimed = mates.flatMap(({ id }) => this.errands.get(id)?.box ?? []);
      errand = chooseErrand(this.chart, sight, unit, target, claimed);
      this.errands.set(unit.id, errand);
    }
    return actionFor(unit.id, {
      ...footwork.next(sight, unit, errand.route),
      ...workWeapon(sight, unit, target),
      swapWeapon: wantsToSwap(sight, unit),
    });
  }
}
