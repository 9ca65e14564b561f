import type { Seat } from '../../../shared/game/seats.ts';
import { LADDER, PLATFORM, tileAt } from '../../../shared/games/codeside/level.ts';
import type { Action } from '../../../shared/games/codeside/move.ts';
import type { CodeSide } from '../../../shared/games/codeside/parts.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import { type Coach, inSeries } from '../../viewer/coach.ts';

/** In tiles. */
const [CHEST, STRIDE, RANGE] = [0.9, 2, 5];
/** The bot improves its plan a little in each tick, and is not asked in every one. */
const THOUGHTS = 5;

/** The bot often holds the drop key on solid ground, where it does nothing. */
function canDrop({ units, level }: Sight, action: Action): boolean {
  const unit = units.find(({ id }) => id === action.unit);
  const below = unit && tileAt(level, Math.floor(unit.x), Math.floor(unit.y - 0.5));
  return below === PLATFORM || below === LADDER;
}

function phrasesOf({ velocity, jump, jumpDown, shoot, reload, swapWeapon, plantMine }: Action): string[] {
  const all = {
    'run left': velocity < -1,
    'run right': velocity > 1,
    jump,
    drop: jumpDown && !jump,
    fire: shoot,
    reload,
    'swap weapons': swapWeapon,
    'plant a mine': plantMine,
  };
  const phrases = Object.entries(all).flatMap(([phrase, holds]) => (holds ? phrase : []));
  return phrases.length > 0 ? phrases : ['wait'];
}

export default {
  recall: 0,
  advise(brain, sight) {
    for (let count = 1; count < THOUGHTS; count++) brain.move(sight);
    const move = brain
      .move(sight)
      .map((action) => ({ ...action, jumpDown: action.jumpDown && canDrop(sight, action) }));
    const marks = sight.units.flatMap(({ id, x, y }) => {
      const action = move.find(({ unit }) => unit === id);
      if (!action) return [];
      const at = { x, y: y + CHEST };
      const [right, up] = [Math.sign(Math.trunc(action.velocity)), action.jump ? 1 : -Number(action.jumpDown)];
      const scale = RANGE / Math.hypot(action.aimX, action.aimY);
      return [
        ...(right || up ? [{ at, to: { x: x + STRIDE * right, y: at.y + STRIDE * up } }] : []),
        ...(action.shoot
          ? [{ at, to: { x: x + scale * action.aimX, y: at.y + scale * action.aimY }, text: 'fire' }]
          : []),
      ];
    });
    return {
      words: move.map((action) => inSeries(phrasesOf(action))).join('; with the next fighter, ') || 'wait',
      marks,
    };
  },
  refusals: ({ events }, seat) =>
    events
      .filter((event) => event.kind === 'misfire' && event.seat === seat)
      .map(({ x, y }) => ({ at: { x, y: y + CHEST }, text: 'No shot: aim further away' })),
} satisfies Coach<CodeSide, Seat>;
