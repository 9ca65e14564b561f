import { opponent, type Seat } from '../../../shared/game/seats.ts';
import type { Board } from '../../../shared/games/battlecode/board.ts';
import type { BattleSight } from '../../../shared/games/battlecode/sight.ts';

export function exchange(sight: BattleSight): BattleSight {
  const changeSides = <Thing extends { readonly team: Seat }>(things: readonly Thing[]): Thing[] =>
    things.map((thing) => ({ ...thing, team: opponent(thing.team) }));
  return {
    ...sight,
    scores: sight.scores.toReversed(),
    board: exchangeBoard(sight.board),
    teams: changeSides(sight.teams).reverse(),
    robots: changeSides(sight.robots),
    mines: exchangeMines(sight.mines),
    events: changeSides(sight.events),
  };
}

const exchangeBoard = remembered((board: Board): Board => ({ ...board, hqs: [board.hqs[1], board.hqs[0]] }));
const exchangeMines = remembered((mines: BattleSight['mines']): BattleSight['mines'] =>
  mines.map((mine) => (mine === 0 || mine === 1 ? opponent(mine) : mine)),
);

/** The scene paints the ground again whenever one of these parts is another object. */
function remembered<Part extends object>(change: (part: Part) => Part): (part: Part) => Part {
  const known = new WeakMap<Part, Part>();
  return (part) => {
    const changed = known.get(part) ?? change(part);
    known.set(part, changed);
    return changed;
  };
}
