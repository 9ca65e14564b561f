import { actionFor } from '../../../../shared/games/codeside/move.ts';
import type { Order } from '../../../../shared/games/codeside/pilot.ts';
import { playTick } from '../../../../shared/games/codeside/rules/tick.ts';
import type { Sight } from '../../../../shared/games/codeside/sight.ts';
import { copyUnit, type Unit } from '../../../../shared/games/codeside/things.ts';
import { worldFrom } from '../../../../shared/games/codeside/world.ts';
import { unitBetween } from '../draw/frame.ts';

/**
 * Where a unit will be at `time`, in ticks, if the server carries out these orders on their dates.
 * It runs the game's own rules, on movement alone. Other units are obstacles that do nothing.
 */
export function forecast(sight: Sight, unit: Readonly<Unit>, orders: readonly Order[], time: number): Readonly<Unit> {
  const world = worldFrom({ ...sight, bullets: [], mines: [], loot: [] });
  const simulated = world.units[sight.units.indexOf(unit)];
  let before = unit;
  while (world.turn < time) {
    const { velocity, jump, jumpDown } = orders.findLast(({ tick }) => tick <= world.turn)?.action ?? actionFor(0);
    const move = [actionFor(unit.id, { velocity, jump, jumpDown })];
    before = copyUnit(simulated);
    playTick(world, [move, move]);
  }
  const { spread, fireTimer } = unit;
  return { ...unitBetween(before, simulated, 1 - (world.turn - time)), spread, fireTimer };
}
