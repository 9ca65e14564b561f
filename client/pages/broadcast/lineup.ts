import { numbered } from '../../../shared/formats/format.ts';
import { inSeatOrder } from '../../../shared/formats/series.ts';
import type { Sight } from '../../../shared/game/contract.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';
import { type LoadedGame, loadGame } from '../../games/index.ts';
import type { Contender } from '../../viewer/ChanceBar.tsx';
import { renamer } from './renamer.ts';

export interface Seating {
  /** By side. */
  readonly names: readonly string[];
  /** The side in seat 0. */
  readonly first: number;
  readonly standIns?: number;
}

/**
 * One game of a series, drawn so that each team has the same colour as in the others. A shipped game's sights have
 * their seats exchanged where need be, and an operator's game is given its colours in another order.
 */
export interface Lineup extends LoadedGame {
  /** By side, and then the stand-ins. Their seats are those of the sights as they are drawn. */
  readonly contenders: readonly Contender[];
  drawnSeat(seat: number): number;
  drawnSight(sight: Sight): Sight;
  /** Puts the teams' names in place of the game's own for its sides. */
  rename(text: string): string;
}

export async function loadLineup(key: string, { names, first, standIns = 0 }: Seating): Promise<Lineup> {
  const seatsBySide = inSeatOrder((names.length - first) % names.length, seatNumbers(names.length));
  const [usual, { game, ui }] = await Promise.all([
    loadGame(key),
    loadGame(key, (sides) => [...inSeatOrder(first, sides.slice(0, names.length)), ...sides.slice(names.length)]),
  ]);
  const exchange = first === 1 ? ui.presentation?.exchange : undefined;
  const drawnSeat = (seat: number): number => (exchange ? 1 - seat : seat);
  const contenders = [...names, ...numbered(standIns).map(() => 'Stand-in')].map((name, side) => {
    const seat = drawnSeat(seatsBySide[side] ?? side);
    return { seat, name, colour: game.sides[seat].colour };
  });
  const teams = new Map(contenders.map(({ seat, name }) => [usual.game.sides[seat].name, name]));
  return {
    game,
    ui,
    contenders,
    drawnSeat,
    drawnSight: exchange ?? ((sight) => sight),
    rename: renamer(teams, ui.presentation?.piece),
  };
}
