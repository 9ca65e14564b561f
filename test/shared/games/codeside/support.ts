import { startGame } from '../../../../shared/game/setup.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { actionFor } from '../../../../shared/games/codeside/move.ts';

export const HALL = `
####################
#..................#
#..................#
#..................#
#..................#
#..................#
#..................#
#..................#
#.1..............2.#
####################`;

const STRAIGHT = { min_spread: 0, max_spread: 0 };

export function startOn(text, options = {}, seed = 1n) {
  return startGame(codeside, { map: { name: 'level', text }, seed, options });
}

/** A world with only the loot given, as `[item, x]` on the floor, and with weapons that shoot straight. */
export function position({ level = HALL, loot = [], properties = {} } = {}) {
  const weapon_params = { Pistol: STRAIGHT, AssaultRifle: STRAIGHT, RocketLauncher: STRAIGHT };
  const world = startOn(level, { properties: JSON.stringify({ weapon_params, ...properties }) });
  world.loot = loot.map(([item, x]) => ({ item, x, y: 1 }));
  return world;
}

/** Repeats the actions, given by unit id, and gives the events. */
export function play(world, ticks, actions = {}) {
  const move = Object.entries(actions).map(([id, given]) => actionFor(Number(id), given));
  return Array.from({ length: ticks }, () => {
    codeside.step(world, [move, move]);
    return world.events;
  }).flat();
}

const packed = (Kind, values) => Buffer.from(Kind.from(values, Number).buffer);
export const ints = (...values) => packed(Int32Array, values);
export const floats = (...values) => packed(Float32Array, values);
export const string = (text) => Buffer.concat([ints(Buffer.byteLength(text)), Buffer.from(text)]);

/** An action message as a bot sends it. */
export function actionBytes(move, format = 'new') {
  const actions = move.flatMap(
    ({ unit, velocity, jump, jumpDown, aimX, aimY, shoot, reload, swapWeapon, plantMine }) => [
      ints(unit),
      packed(Float64Array, [velocity]),
      packed(Uint8Array, [jump, jumpDown]),
      packed(Float64Array, [aimX, aimY]),
      packed(Uint8Array, format === 'new' ? [shoot, reload, swapWeapon, plantMine] : [shoot, swapWeapon, plantMine]),
    ],
  );
  return Buffer.concat([format === 'new' ? ints(1, 0xabcd, move.length) : ints(1, move.length), ...actions]);
}
