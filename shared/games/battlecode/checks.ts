import { distanceSquared, OFF_MAP, type Size, squareBeside, squareOf } from './board.ts';
import {
  COMPASS,
  defuseRange,
  hasUpgrade,
  isEncampment,
  LAST_CHANNEL,
  MEMORY_LENGTH,
  POWER,
  RANGE,
  type Research,
  type RobotType,
} from './constants.ts';
import type { Call } from './move.ts';
import { isActive, type RobotView } from './sight.ts';

/** All that decides whether a call is legal. A team can tell it from its own sight. */
export interface Circumstances {
  readonly board: Size;
  readonly robot: Pick<RobotView, 'type' | 'x' | 'y' | 'moveDelay' | 'attackDelay'>;
  readonly power: number;
  readonly research: Readonly<Research>;
  readonly captureCost: number;
  /** Whether a square on the map is land with no robot on it. */
  isFree(square: number): boolean;
  isEncampmentSquare(square: number): boolean;
}

export interface Refusal {
  /** The `GameActionExceptionType`, or the class of exception, that a Java player gets. */
  readonly exception: string;
  readonly why: string;
}

const forbidden = (why: string): Refusal => ({ exception: 'CANT_DO_THAT_BRO', why });
const BUSY = { exception: 'NOT_ACTIVE', why: 'it is busy' };
const BLOCKED = { exception: 'CANT_MOVE_THERE', why: 'that square is not free' };
const TOO_FAR = { exception: 'OUT_OF_RANGE', why: 'that square is out of range' };
const NO_POWER = { exception: 'NOT_ENOUGH_RESOURCE', why: 'the team has too little power' };
const NO_ENCAMPMENT = { exception: 'NO_ROBOT_THERE', why: 'it is not on an encampment square' };
const NO_DIRECTION = { exception: 'IllegalArgumentException', why: 'that direction leads nowhere' };
const NO_SLOT = { exception: 'ArrayIndexOutOfBoundsException', why: `the index must be 0 to ${MEMORY_LENGTH - 1}` };
const NO_CHANNEL = forbidden(`the channel must be 0 to ${LAST_CHANNEL}`);

const CALLERS: Readonly<Partial<Record<Call['kind'], RobotType>>> = {
  move: 'SOLDIER',
  lay: 'SOLDIER',
  defuse: 'SOLDIER',
  capture: 'SOLDIER',
  hat: 'SOLDIER',
  spawn: 'HQ',
  research: 'HQ',
  attack: 'ARTILLERY',
};

/** Why a call is illegal, if it is. Of several reasons it gives the one that the original checks first. */
export function refusalOf(now: Circumstances, call: Call): Refusal | undefined {
  const { board, robot, power, research } = now;
  const caller = CALLERS[call.kind];
  if (caller && caller !== robot.type) return forbidden(`that is for the type ${caller}`);
  const busy = isActive(robot) ? undefined : BUSY;

  switch (call.kind) {
    case 'move':
    case 'spawn': {
      if (busy) return busy;
      if (call.direction >= COMPASS.length) return call.kind === 'move' ? NO_DIRECTION : BLOCKED;
      const square = squareBeside(board, robot, call.direction);
      return square !== OFF_MAP && now.isFree(square) ? undefined : BLOCKED;
    }
    case 'research':
      return hasUpgrade(research, call.upgrade) ? forbidden(`the team has ${call.upgrade} already`) : busy;
    case 'lay':
      return busy;
    case 'defuse':
      return busy ?? (distanceSquared(robot, call) > defuseRange(research) ? TOO_FAR : undefined);
    case 'capture':
      if (!isEncampment(call.type)) return forbidden(`${call.type} is not an encampment`);
      if (busy) return busy;
      if (!now.isEncampmentSquare(squareOf(board, robot))) return NO_ENCAMPMENT;
      return now.captureCost > power ? NO_POWER : undefined;
    case 'attack':
      return busy ?? (distanceSquared(robot, call) > RANGE.artillery ? TOO_FAR : undefined);
    case 'hat':
      return POWER.hat > power ? NO_POWER : busy;
    case 'broadcast':
    case 'listen':
      if (call.channel < 0 || call.channel > LAST_CHANNEL) return NO_CHANNEL;
      return (call.kind === 'listen' ? POWER.read : POWER.broadcast) > power ? NO_POWER : undefined;
    case 'reads':
      return POWER.read > power ? NO_POWER : undefined;
    case 'remember':
      return call.index < 0 || call.index >= MEMORY_LENGTH ? NO_SLOT : undefined;
    default:
      return undefined;
  }
}
