import {
  ballsIn,
  CELL_COUNT,
  EMPTY,
  indexOf,
  pile,
  SYMBOLS,
  symbolOf,
} from '../../../../shared/games/paintball/board.ts';
import { lineOf } from '../../../../shared/games/paintball/child.ts';
import { commandAsSeenBy, readCommands } from '../../../../shared/games/paintball/commands.ts';
import { domainsOf } from '../../../../shared/games/paintball/domain.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';

function point(text) {
  const [x, y] = text.split(' ').map(Number);
  return { x, y };
}

/**
 * An empty field but for what is given. A child is 'X Y' and any of: crouching, shield, defending,
 * rapid, unarmed, balls=N. Children come in the order of their commands; the others stay at the start.
 */
export function position({ red = [], blue = [], cells = {}, turns = 150, seed = 1n } = {}) {
  const field = paintball.start({ map: Array(CELL_COUNT).fill(EMPTY), options: { turns }, seed, rulesVersion: 1 });
  for (const [seat, team] of [red, blue].entries()) {
    for (const [line, text] of team.entries()) {
      Object.assign(field.children[lineOf(seat, line)], point(text), {
        crouching: /crouching/.test(text),
        defending: /defending/.test(text),
        shield: /shield|defending/.test(text),
        launcher: /rapid/.test(text) ? 'rapid' : /unarmed/.test(text) ? 'none' : 'basic',
        balls: Number(/balls=(\d+)/.exec(text)?.[1] ?? 50),
      });
    }
  }
  for (const [place, symbol] of Object.entries(cells)) {
    field.cells[indexOf(point(place))] = symbol[0] === 'P' ? pile(Number(symbol.slice(1))) : SYMBOLS.indexOf(symbol);
  }
  field.domains = domainsOf(field.cells);
  return field;
}

/** Plays one round. Blue's commands too are written in the field's frame. */
export function play(field, { red = [], blue = [] } = {}) {
  const move = (lines, seat) => lines.flatMap(readCommands).map((command) => commandAsSeenBy(seat, command));
  paintball.step(field, [red, blue].map(move));
  return field;
}

export function wait(field, rounds) {
  for (let round = 0; round < rounds; round++) play(field);
  return field;
}

export const red = (field, line = 0) => field.children[lineOf(0, line)];
export const blue = (field, line = 0) => field.children[lineOf(1, line)];
export const placeOf = ({ x, y }) => `${x} ${y}`;
export const cellAt = ({ cells }, place) => symbolOf(cells[indexOf(point(place))]);
export const alertsOf = (field) => field.events.alerts.map(({ reason }) => reason);
export const ballsOnGround = (field) => field.cells.reduce((sum, cell) => sum + ballsIn(cell), 0);

/** The lines of the state that a seat's bot is sent. */
export function stateLines(field, seat) {
  return paintball.wire.encoder(seat).encode(paintball.sight(field, seat)).split('\n');
}
