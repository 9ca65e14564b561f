import { opponent, type Pair, perSeat, SEATS, type Seat } from '../../game/seats.ts';
import type { Battle, Field, Tank } from './battle.ts';
import { indexOf, MINE, NONE, neighbour, OPPOSITE, samePoint, squareAt, WALL } from './board.ts';
import type { Joystick } from './joystick.ts';
import { covers, flyOn, type Missile, missileBeyond, tailOf } from './missile.ts';

/** A seat without new input plays its old joystick again. */
export function playRound(battle: Battle, inputs: Pair<Joystick | null>): void {
  battle.garbled = perSeat((seat) => inputs[seat]?.garbled);
  for (const seat of SEATS) {
    battle.joysticks[seat] = inputs[seat] ?? battle.joysticks[seat];
    if (battle.garbled[seat] !== undefined) battle.alerts[seat]++;
  }
  resolveRound(battle, battle.joysticks);
  battle.turn++;
}

export function resolveRound(field: Field, joysticks: Readonly<Pair<Joystick>>): void {
  field.missiles = flyOn(field, field.missiles);
  for (const seat of SEATS) drive(field, field.tanks[seat], joysticks[seat]);
  for (const seat of SEATS) fire(field, seat, joysticks[seat]);
  for (const seat of SEATS) takeHits(field, seat);
}

function drive(field: Field, tank: Tank, joystick: Joystick): void {
  tank.move = joystick.move === NONE ? 'L' : joystick.move;
  const target = neighbour(field, tank, tank.move);
  tank.wall = squareAt(field, target) === WALL;
  if (tank.wall) return;
  tank.tower = joystick.tower;
  if (field.missiles.some((missile) => meetsHeadOn(tank, missile))) return;
  field.squares[indexOf(field, tank)] = MINE;
  tank.x = target.x;
  tank.y = target.y;
}

/** Such a tank stays under the missile; otherwise the two would pass through each other. */
function meetsHeadOn(tank: Tank, missile: Missile): boolean {
  return tank.move === OPPOSITE[missile.direction] && samePoint(tank, tailOf(missile));
}

function fire(field: Field, seat: Seat, { tower, fire }: Joystick): void {
  const tank = field.tanks[seat];
  tank.fired = false;
  if (!fire || tower === NONE || tank.wall || field.missiles.some(({ owner }) => owner === seat)) return;
  tank.fired = true;
  const slot = field.missiles[0]?.slot === 0 ? 1 : 0;
  field.missiles = field.missiles.toSpliced(slot, 0, missileBeyond(field, tank, tower, seat, slot));
}

function takeHits(field: Field, seat: Seat): void {
  const tank = field.tanks[seat];
  tank.mine = squareAt(field, tank) === MINE;
  tank.missile = field.missiles.some((missile) => covers(missile, tank));
  tank.tank = samePoint(tank, field.tanks[opponent(seat)]);
  if (!tank.missile) return;
  field.missiles = field.missiles.map((missile) => (covers(missile, tank) ? { ...missile, inFlames: true } : missile));
}
