import { InputError } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';
import type { Notation } from '../../game/contract.ts';

/** What one unit does for one tick. The numbers are finite. */
export interface Action {
  /** The unit's id. */
  readonly unit: number;
  /** Tiles a second, to the right. */
  readonly velocity: number;
  readonly jump: boolean;
  readonly jumpDown: boolean;
  /** A direction. It must be longer than 0.5, or the unit neither aims, shoots nor reloads. */
  readonly aimX: number;
  readonly aimY: number;
  readonly shoot: boolean;
  readonly reload: boolean;
  readonly swapWeapon: boolean;
  readonly plantMine: boolean;
}

/** Actions for other units than the seat's own are dropped, and of two for one unit the last counts. */
export type Move = readonly Action[];

export const MAX_ACTIONS = 256;

/** What is not given is neutral. */
export function actionFor(unit: number, given: Partial<Action> = {}): Action {
  return {
    unit,
    velocity: given.velocity ?? 0,
    jump: given.jump ?? false,
    jumpDown: given.jumpDown ?? false,
    aimX: given.aimX ?? 0,
    aimY: given.aimY ?? 0,
    shoot: given.shoot ?? false,
    reload: given.reload ?? false,
    swapWeapon: given.swapWeapon ?? false,
    plantMine: given.plantMine ?? false,
  };
}

const FLAGS = [
  ['j', 'jump'],
  ['d', 'jumpDown'],
  ['s', 'shoot'],
  ['r', 'reload'],
  ['w', 'swapWeapon'],
  ['m', 'plantMine'],
] as const;

/** `UNIT VELOCITY AIM_X AIM_Y [FLAGS]` for each unit, joined by semicolons: `3 -10 4.5 0.25 js;5 0 0 0`. */
export const notation: Notation<Move> = {
  write: (move) => move.map(writeAction).join(';'),
  read(text: string): Move {
    const actions = text.trim() === '' ? [] : text.split(';', MAX_ACTIONS + 1);
    if (actions.length > MAX_ACTIONS) throw new InputError(`a move has at most ${MAX_ACTIONS} actions`);
    return actions.map(readAction);
  },
};

function writeAction(action: Action): string {
  let flags = '';
  for (const [letter, flag] of FLAGS) if (action[flag]) flags += letter;
  const numbers = `${action.unit} ${exactly(action.velocity)} ${exactly(action.aimX)} ${exactly(action.aimY)}`;
  return flags === '' ? numbers : `${numbers} ${flags}`;
}

/** The sign of a zero decides between an aim of π and one of -π. */
function exactly(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

function readAction(text: string): Action {
  const words = text.trim().split(/\s+/);
  const [unit, velocity, aimX, aimY] = words.map(Number);
  const letters = words[4] ?? '';
  const numbersFit = Number.isInteger(unit) && [velocity, aimX, aimY].every(Number.isFinite);
  if (!numbersFit || words.length > 5 || !/^[jdsrwm]*$/.test(letters)) {
    throw new InputError(`${quote(text)} is no action: write UNIT VELOCITY AIM_X AIM_Y and any of the letters jdsrwm`);
  }
  const flags = Object.fromEntries(FLAGS.map(([letter, flag]) => [flag, letters.includes(letter)]));
  return actionFor(unit, { velocity, aimX, aimY, ...flags });
}
