import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import { areNeighbours, CELL_COUNT, neighboursOf, type Point, pointAt, stepCount } from '../board.ts';
import { type Child, childAt, teamOf } from '../child.ts';
import { type Command, commandAsSeenBy } from '../commands.ts';
import type { Paintball } from '../parts.ts';
import { objection } from '../rules/legality.ts';
import type { FieldSight } from '../sight.ts';
import { teamIn } from './memory.ts';
import { pathBetween } from './paths.ts';

/**
 * Picks among legal commands with no plan and no memory, as the contest's sample players did. It has
 * just enough sense to leave its corner, to shoot roughly at an enemy, and not to aim through a friend.
 */
export function createRandom(seat: Seat, random: Random): Brain<Paintball> {
  const near = ({ x, y }: Point, spread: number): Point => ({
    x: x + random.between(-spread, spread),
    y: y + random.between(-spread, spread),
  });

  /** The better of two steps toward any cell at all, which drifts toward the middle of the field. */
  function wander(child: Point): Command {
    const anywhere = pointAt(random.below(CELL_COUNT));
    const [one, other] = [near(child, 3), near(child, 3)];
    return { verb: 'move', target: stepCount(one, anywhere) < stepCount(other, anywhere) ? one : other };
  }

  function randomShot(sight: FieldSight, child: Point): Command {
    const enemies = sight.children.filter(({ id }) => teamOf(id) !== seat);
    if (enemies.length === 0 && random.chance(0.9)) return wander(child);
    const target = enemies.length > 0 ? near(random.pick(enemies), 2) : near(child, 12);
    const team = teamIn(sight, seat);
    return pathBetween(child, target).some((point) => childAt(team, point))
      ? wander(child)
      : { verb: 'launch', target };
  }

  /** Two children who reach for one cell are both cancelled, so it leaves such a cell alone. */
  function reach({ children }: FieldSight, child: Point, verb: 'pickup' | 'plant'): Command {
    const target = random.pick(neighboursOf(child));
    return children.some((other) => other !== child && areNeighbours(other, target)) ? wander(child) : { verb, target };
  }

  function anyCommand(sight: FieldSight, child: Readonly<Child>): Command {
    const roll = random.below(200);
    if (roll < 70) return wander(child);
    if (roll < 100) return randomShot(sight, child);
    if (roll < 181) return reach(sight, child, roll === 180 && child.balls > 50 ? 'plant' : 'pickup');
    if (child.crouching) return { verb: 'stand' };
    if (child.defending) return { verb: 'undefend' };
    return { verb: roll < 184 ? 'crouch' : roll < 190 && child.shield ? 'defend' : 'idle' };
  }

  return {
    move: (sight) =>
      teamIn(sight, seat).map((child) => {
        for (;;) {
          const command = anyCommand(sight, child);
          if (objection(sight, child, command) === undefined) return commandAsSeenBy(seat, command);
        }
      }),
  };
}
