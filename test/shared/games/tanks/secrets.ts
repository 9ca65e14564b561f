import { SEATS } from '../../../../shared/game/seats.ts';
import { DIRECTIONS } from '../../../../shared/games/tanks/board.ts';

/** The board is open to all. Only the other side's joystick and the words of its reply are not. */
export function disturb(battle, viewer, random) {
  for (const seat of SEATS.filter((seat) => seat !== viewer)) {
    battle.joysticks[seat] = {
      move: random.pick(DIRECTIONS),
      tower: random.pick(DIRECTIONS),
      fire: random.chance(0.5),
    };
    battle.garbled[seat] = `secret ${random.uint32()}`;
    battle.alerts[seat] += 1;
  }
}
