import { type Child, FLAG_COST, teamOf } from '../../../../shared/games/paintball/child.ts';
import type { Command } from '../../../../shared/games/paintball/commands.ts';
import { objection } from '../../../../shared/games/paintball/rules/legality.ts';
import type { Art } from '../../../viewer/art.ts';
import { childSprite } from '../art/child.ts';
import { CROSSHAIR, FOOTPRINTS, LOWER, PAUSE, RAISE } from '../art/paint.ts';
import { flagSprite, RAISED_SHIELD } from '../art/things.ts';
import { droppablesOf } from './orders.ts';
import type { Planner } from './planner.ts';

export type Verb = Exclude<Command['verb'], 'unreadable'>;

export const ACTIONS: Readonly<Record<Verb, { readonly name: string; readonly key: string }>> = {
  move: { name: 'Move', key: 'M' },
  launch: { name: 'Launch', key: 'L' },
  pickup: { name: 'Pick up', key: 'P' },
  drop: { name: 'Drop', key: 'D' },
  plant: { name: 'Plant', key: 'F' },
  crouch: { name: 'Crouch', key: 'C' },
  stand: { name: 'Stand', key: 'C' },
  defend: { name: 'Defend', key: 'S' },
  undefend: { name: 'Undefend', key: 'S' },
  idle: { name: 'Idle', key: 'I' },
};

/** The commands on offer to a child: of each pair of postures, the one that would change something. */
export function verbsFor({ crouching, defending }: Readonly<Child>): Verb[] {
  const postures = [crouching ? 'stand' : 'crouch', defending ? 'undefend' : 'defend'] as const;
  return ['move', 'launch', 'pickup', 'plant', ...postures, 'drop', 'idle'];
}

/** Whether the child could carry out the command on some cell. */
export function isPossible(child: Readonly<Child>, verb: Verb): boolean {
  if (verb === 'launch')
    return !objection({ cells: [], children: [] }, child, { verb, target: { ...child, x: child.x + 1 } });
  if (verb === 'plant') return !child.crouching && child.balls >= FLAG_COST;
  if (verb === 'drop') return droppablesOf(child).length > 0;
  return verb !== 'defend' || child.shield;
}

export function act(planner: Planner, verb: Verb): void {
  if (verb === 'move' || verb === 'launch' || verb === 'pickup' || verb === 'drop' || verb === 'plant')
    planner.use(verb);
  else planner.give({ verb });
}

export function symbolFor(child: Readonly<Child>, verb: Verb): Art {
  if (verb === 'plant') return flagSprite(teamOf(child.id));
  if (verb === 'defend' || verb === 'undefend') return RAISED_SHIELD;
  if (verb === 'crouch' || verb === 'stand') return childSprite({ ...child, heading: 7, crouching: verb === 'crouch' });
  return { move: FOOTPRINTS, launch: CROSSHAIR, pickup: RAISE, drop: LOWER, idle: PAUSE }[verb];
}
