import type { Random } from '../../../../game/random.ts';
import type { Seat } from '../../../../game/seats.ts';
import type { Sight } from '../../sight.ts';
import type { Unit } from '../../things.ts';
import type { Skill } from './skill.ts';

/** For how many ticks a straying aim drifts towards one error, before it makes for another. */
const DRIFT_TICKS = 30;

/** What a side makes of its sights: it may be late to see the enemy, and may aim off. */
export class Senses {
  /** The latest sights, oldest first. */
  private readonly sights: Sight[] = [];
  private errors = { from: 0, to: 0 };

  constructor(
    private readonly seat: Seat,
    private readonly random: Random,
    private readonly skill: Skill,
  ) {}

  /** Its own units as they are, the enemy's as they were, and the bullets that it has had time to notice. */
  perceive(sight: Sight): Sight {
    const { reaction, stray } = this.skill;
    if (this.sights.push(sight) > reaction + 1) this.sights.shift();
    if (stray > 0 && sight.turn % DRIFT_TICKS === 0) {
      this.errors = { from: this.errors.to, to: stray * (2 * this.random.fraction() - 1) };
    }
    if (reaction === 0) return sight;
    const [past] = this.sights;
    return {
      ...sight,
      units: sight.units.map((unit) =>
        unit.seat === this.seat ? unit : (past.units.find(({ id }) => id === unit.id) ?? unit),
      ),
      bullets: sight.bullets.filter(
        ({ id, seat }) => seat === this.seat || past.bullets.some((seen) => seen.id === id),
      ),
    };
  }

  /** The target, at the place where a shooter takes it to be. */
  mark({ turn }: Sight, target: Readonly<Unit>): Readonly<Unit> {
    const { from, to } = this.errors;
    return { ...target, y: target.y + from + ((to - from) * (turn % DRIFT_TICKS)) / DRIFT_TICKS };
  }
}
