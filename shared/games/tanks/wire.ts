import type { Wire } from '../../game/contract.ts';
import { lineDecoder } from '../../game/lines.ts';
import { opponent, type Seat } from '../../game/seats.ts';
import { inFlames, type Tank } from './battle.ts';
import { rowsOf } from './board.ts';
import { type Joystick, readAim, readReply } from './joystick.ts';
import type { Missile } from './missile.ts';
import type { Tanks } from './parts.ts';
import type { BattleSight } from './sight.ts';

export const wire: Wire<Tanks, Seat> = {
  binary: false,
  encoder: (seat) => ({ encode: (sight) => writeState(sight, seat) }),
  decoder: () => lineDecoder(readLine),
  farewell: '-1\n',
  exitMs: 1000,
};

function readLine(line: string, strays: () => void): Joystick {
  const joystick = readReply(line);
  if (joystick.garbled !== undefined && readAim(line.split(/\s/)[0]) === undefined) strays();
  return joystick;
}

function writeState(sight: BattleSight, seat: Seat): string {
  const lines = [
    sight.turn + 1,
    `${sight.width} ${sight.height}`,
    ...rowsOf(sight.squares, sight.width),
    writeTank(sight.tanks[seat]),
    writeTank(sight.tanks[opponent(seat)]),
    sight.missiles.length,
    ...sight.missiles.map((missile) => writeMissile(missile, seat)),
  ];
  return `${lines.join('\n')}\n`;
}

function writeTank(tank: Readonly<Tank>): string {
  return `${tank.x} ${tank.y} ${tank.move} ${tank.tower} ${Number(tank.fired)} ${Number(inFlames(tank))}`;
}

function writeMissile(missile: Missile, seat: Seat): string {
  const { owner, headX, headY, tailX, tailY, direction } = missile;
  return `${Number(owner !== seat)} ${headX} ${headY} ${tailX} ${tailY} ${direction} ${Number(missile.inFlames)}`;
}
