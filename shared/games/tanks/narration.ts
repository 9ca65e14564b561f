import { quote } from '../../base/text.ts';
import type { Moment } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import { type Pair, SEATS } from '../../game/seats.ts';
import { fateOf, inFlames, isOver } from './battle.ts';
import { DIRECTION_NAMES, NONE } from './board.ts';
import { safeMoves } from './lookahead.ts';
import { headOf, tailOf } from './missile.ts';
import type { BattleSight } from './sight.ts';

export const TANK_NAMES: Pair<string> = ['Ember', 'Frost'];

export function narrate(sight: BattleSight): Moment<Seat>[] {
  const moments: Moment<Seat>[] = [];
  for (const { seat, reply } of sight.garbled) {
    const problem = 'is not MOVE TOWER FIRE, such as "R D 1", so what is unclear counts as null';
    moments.push({ seat, kind: 'alert', text: `${TANK_NAMES[seat]}: the reply ${quote(reply)} ${problem}` });
  }
  for (const seat of SEATS) {
    const tank = sight.tanks[seat];
    const tell = (kind: Moment['kind'], text: string): void => {
      moments.push({ seat, kind, text: `${TANK_NAMES[seat]} ${text}` });
    };
    if (tank.fired && tank.tower !== NONE) tell('detail', `fires ${DIRECTION_NAMES[tank.tower]}`);
    if (inFlames(tank)) tell('highlight', fateOf(tank));
    if (isOver(sight)) continue;
    const passing = sight.missiles.filter(({ owner, inFlames }) => owner !== seat && !inFlames);
    const squares = passing.flatMap((missile) => [headOf(missile), tailOf(missile)]);
    if (safeMoves(sight, seat).length === 0) tell('highlight', 'has no way out');
    else if (squares.some(({ x, y }) => Math.abs(x - tank.x) + Math.abs(y - tank.y) === 1)) {
      tell('highlight', 'is one square from a missile');
    }
  }
  return moments;
}
