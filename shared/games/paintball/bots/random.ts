import type { Brain } from '../../../game.ts';
import type { Random } from '../../../random.ts';
import type { Seat } from '../../../seats.ts';
import { asSeenBy, neighboursOf, type Point } from '../board.ts';
import { type Child, lineOf, teamOf } from '../child.ts';
import { type Command, commandAsSeenBy, IDLE } from '../commands.ts';
import type { Paintball } from '../index.ts';
import { objection } from '../rules/legality.ts';

/** Picks among legal commands with no plan, as the contest's sample players did. */
export function createRandom(seat: Seat, random: Random): Brain<Paintball> {
  const near = ({ x, y }: Point, reach: number): Point => ({
    x: x + random.between(-reach, reach),
    y: y + random.between(-reach, reach),
  });

  function anyCommand(child: Readonly<Child>): Command {
    const here = asSeenBy(seat, child);
    const roll = random.below(100);
    if (roll < 35) return { verb: 'move', target: near(here, 3) };
    if (roll < 50) return { verb: 'launch', target: near(here, 12) };
    if (roll < 85) return { verb: 'pickup', target: random.pick(neighboursOf(here)) };
    if (roll < 86) return { verb: 'plant', target: random.pick(neighboursOf(here)) };
    if (child.crouching) return { verb: 'stand' };
    if (child.defending) return { verb: 'undefend' };
    return roll < 90 ? { verb: random.pick(['crouch', 'defend'] as const) } : IDLE;
  }

  return {
    move: (sight) =>
      sight.children
        .filter(({ id }) => teamOf(id) === seat)
        .sort((a, b) => lineOf(seat, a.id) - lineOf(seat, b.id))
        .map((child) => {
          for (;;) {
            const command = anyCommand(child);
            if (objection(sight, child, commandAsSeenBy(seat, command)) === undefined) return command;
          }
        }),
  };
}
