import { startGame } from '../../../../shared/game/setup.ts';
import { causesOf } from '../../../../shared/games/tanks/battle.ts';
import { rowsOf } from '../../../../shared/games/tanks/board.ts';
import { tanks } from '../../../../shared/games/tanks/index.ts';

/** A battle on a board whose rows are parted by spaces, with the tanks drawn as 0 and 1. */
export function position(drawing) {
  const text = drawing.replace(/[01]/g, 't').replaceAll(' ', '\n');
  const options = { swapStarts: drawing.indexOf('1') < drawing.indexOf('0') };
  return startGame(tanks, { map: { name: 'drawing', text }, seed: 0n, options });
}

/** Plays rounds such as 'RD1 L': both joysticks, padded with nulls. A `_` is no input. */
export function play(battle, ...rounds) {
  const read = ([move, tower = '-', fire = '0']) =>
    move === '_' ? null : tanks.notation.read(`${move} ${tower} ${fire}`);
  for (const round of rounds) {
    if (tanks.toMove(battle).length === 0) throw new Error(`The game ended before the round ${round}.`);
    tanks.step(battle, round.split(' ').map(read));
  }
  return battle;
}

export function after(drawing, ...rounds) {
  return play(position(drawing), ...rounds);
}

/** The board as `position` takes it, with a 2 for both tanks on one square. */
export function picture(battle) {
  const symbols = [...battle.squares];
  const [first, second] = battle.tanks.map(({ x, y }) => x + y * battle.width);
  symbols[first] = '0';
  symbols[second] = first === second ? '2' : '1';
  return rowsOf(symbols, battle.width).join(' ');
}

export function fates(battle) {
  return battle.tanks.map((tank) => causesOf(tank).join(' '));
}

/** Each as "tail head", with a star if it has exploded. */
export function missiles(battle) {
  return battle.missiles.map(
    ({ tailX, tailY, headX, headY, inFlames }) => `${tailX},${tailY} ${headX},${headY}${inFlames ? ' *' : ''}`,
  );
}

export function winner(battle) {
  return tanks.toMove(battle).length > 0 ? 'undecided' : (tanks.outcome(battle).winner ?? 'draw');
}
