import type { Outcome, Setup } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import { leader, opponent, type Pair, perSeat } from '../../game/seats.ts';
import type { Aim, Board, Direction, Point, Square } from './board.ts';
import { EMPTY_JOYSTICK, type Joystick, notation } from './joystick.ts';
import type { BattleMap } from './map.ts';
import type { Missile } from './missile.ts';

const CAUSES = ['wall', 'mine', 'missile', 'tank'] as const;
export type Cause = (typeof CAUSES)[number];

/** Each cause is true if it destroyed the tank. Several may, in the same round. */
export interface Tank extends Record<Cause, boolean> {
  x: number;
  y: number;
  /** The direction last attempted. */
  move: Direction;
  tower: Aim;
  fired: boolean;
}

/** All that the rules look at. Both a battle and a sight of it are one. */
export interface Position extends Board {
  readonly tanks: readonly Readonly<Tank>[];
  /** In slot order. */
  readonly missiles: readonly Missile[];
}

/** A position that rounds can be played on. */
export interface Field extends Position {
  readonly squares: Square[];
  readonly tanks: Pair<Tank>;
  missiles: readonly Missile[];
}

export interface Battle extends Field {
  turn: number;
  /** Each stays in force until it is replaced. */
  readonly joysticks: Pair<Joystick>;
  /** The latest round's replies that could not be read in full. */
  garbled: Pair<string | undefined>;
  readonly alerts: Pair<number>;
}

export type BattleOptions = { swapStarts: boolean };

export function startBattle({ map, options }: Setup<{ map: BattleMap; options: BattleOptions }>): Battle {
  return {
    width: map.width,
    height: map.height,
    squares: map.squares.slice(),
    tanks: perSeat((seat) => newTank(map, map.starts[options.swapStarts ? opponent(seat) : seat])),
    missiles: [],
    turn: 0,
    joysticks: [EMPTY_JOYSTICK, EMPTY_JOYSTICK],
    garbled: [undefined, undefined],
    alerts: [0, 0],
  };
}

function newTank(board: Board, { x, y }: Point): Tank {
  const facing = x < Math.floor(board.width / 2) ? 'R' : 'L';
  return { x, y, move: facing, tower: facing, fired: false, wall: false, mine: false, missile: false, tank: false };
}

export function copyField({ width, height, squares, tanks, missiles }: Position): Field {
  return { width, height, squares: squares.slice(), tanks: [{ ...tanks[0] }, { ...tanks[1] }], missiles };
}

export function cloneBattle(battle: Battle): Battle {
  const { turn, joysticks, garbled, alerts } = battle;
  return { ...copyField(battle), turn, joysticks: [...joysticks], garbled: [...garbled], alerts: [...alerts] };
}

export function inFlames(tank: Readonly<Tank>): boolean {
  return tank.wall || tank.mine || tank.missile || tank.tank;
}

export function causesOf(tank: Readonly<Tank>): Cause[] {
  return CAUSES.filter((cause) => tank[cause]);
}

export function isOver({ tanks }: Position): boolean {
  return inFlames(tanks[0]) || inFlames(tanks[1]);
}

/** 1 for a tank that has outlived the other. */
export function scoresOf({ tanks }: Position): Pair<number> {
  return perSeat((seat) => Number(!inFlames(tanks[seat]) && inFlames(tanks[opponent(seat)])));
}

const FATES: Readonly<Record<Cause, string>> = {
  wall: 'crashed into a wall',
  mine: 'drove onto a mine',
  missile: 'was hit by a missile',
  tank: 'was in a collision',
};

/** How a tank was destroyed, as in "Ember drove onto a mine". */
export function fateOf(tank: Readonly<Tank>): string {
  return causesOf(tank)
    .map((cause) => FATES[cause])
    .join(' and ');
}

export function outcomeOf(battle: Battle): Outcome<Seat> {
  const scores = scoresOf(battle);
  const winner = leader(scores);
  const draw = battle.tanks[0].tank ? 'the tanks collided' : 'both tanks were destroyed';
  const ending = winner === null ? draw : `the other tank ${fateOf(battle.tanks[opponent(winner)])}`;
  return {
    winner,
    reason: isOver(battle) ? ending : 'both tanks are still running',
    scores,
    alerts: [...battle.alerts],
  };
}

export function digestOf(battle: Battle): string {
  return [
    `${battle.turn} ${battle.width} ${battle.squares.join('')} ${battle.alerts}`,
    ...battle.tanks.map((tank) => [tank.x, tank.y, tank.move, tank.tower, tank.fired, ...causesOf(tank)]),
    ...battle.missiles.map(({ owner, slot, headX, headY, tailX, tailY, direction, inFlames }) =>
      [owner, slot, headX, headY, tailX, tailY, direction, inFlames].join(),
    ),
    ...battle.joysticks.map(notation.write),
  ].join('\n');
}
