import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { type Action, actionFor, type Move } from '../move.ts';
import type { CodeSide } from '../parts.ts';
import { cos, sin } from '../trigonometry.ts';

/** Picks an action for each unit at random, and keeps to it for `thinkTicks`. */
export function createRandom(seat: Seat, random: Random, thinkTicks = 60): Brain<CodeSide> {
  let held: Move | undefined;
  return {
    move({ turn, units, properties }) {
      if (held === undefined || turn % thinkTicks === 0) {
        const own = units.filter((unit) => unit.seat === seat);
        held = own.map(({ id }) => randomAction(id, properties.unit_max_horizontal_speed, random));
      }
      return held;
    },
  };
}

function randomAction(unit: number, fastest: number, random: Random): Action {
  const angle = random.fraction() * 2 * Math.PI;
  return actionFor(unit, {
    velocity: (2 * random.fraction() - 1) * fastest,
    jump: random.chance(0.5),
    jumpDown: random.chance(0.5),
    aimX: cos(angle),
    aimY: sin(angle),
    shoot: random.chance(0.5),
    reload: random.chance(0.5),
    swapWeapon: random.chance(0.5),
    plantMine: random.chance(0.5),
  });
}
