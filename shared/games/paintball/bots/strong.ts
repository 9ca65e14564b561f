import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import type { Seat } from '../../../game/seats.ts';
import type { Child } from '../child.ts';
import { type Command, commandAsSeenBy, IDLE, type Move } from '../commands.ts';
import type { Paintball } from '../parts.ts';
import type { FieldSight } from '../sight.ts';
import { Memory } from './memory.ts';
import { assignObjectives, drawSectors } from './objectives.ts';
import { OpponentModel } from './opponent-model.ts';
import { type Skill, STRONG } from './skill.ts';
import { advance, duck, launch, lowerShield, type Plan, pickUp, plant, raiseShield } from './tactics.ts';

/** In paintballs: an item so good that it comes before a shot, and the least that is worth a round. */
const URGENT_WORTH = 30;
const LEAST_WORTH = 3;

export function createStrong(seat: Seat, random: Random, skill: Skill = STRONG): Brain<Paintball> {
  const memory = new Memory(seat);
  const opponentModel = new OpponentModel();
  const sectors = drawSectors(random);
  const notices = (): boolean => skill.attention === 1 || random.chance(skill.attention);

  function observe(sight: FieldSight): void {
    const earlier = memory.enemies;
    memory.observe(sight);
    for (const before of earlier) {
      const after = memory.tracks.get(before.child.id);
      if (after?.turn === before.turn + 1) opponentModel.learn(before, after);
    }
  }

  function move(sight: FieldSight): Move {
    observe(sight);
    const forecasts = memory.enemies.map((track) => opponentModel.guesses(memory.cells, track));
    const plan: Plan = { memory, random, skill, forecasts, claimed: new Set(), linesOfFire: new Set(), planted: false };
    const objectives = assignObjectives(memory, sectors, skill);
    // Those who stay put decide first, so that those who walk can keep out of their fire.
    const onTheSpot = memory.team.map((child) => (notices() ? actOnTheSpot(plan, child) : undefined));
    return memory.team.map((child, line) => {
      const objective = objectives.get(child.id);
      return commandAsSeenBy(seat, onTheSpot[line] ?? (objective ? advance(plan, child, objective) : IDLE));
    });
  }

  return { move };
}

/** A child's priorities, the most urgent first. */
function actOnTheSpot(plan: Plan, child: Readonly<Child>): Command | undefined {
  return (
    raiseShield(plan, child) ??
    pickUp(plan, child, URGENT_WORTH) ??
    launch(plan, child) ??
    pickUp(plan, child, LEAST_WORTH) ??
    lowerShield(plan, child) ??
    duck(plan, child) ??
    plant(plan, child)
  );
}
