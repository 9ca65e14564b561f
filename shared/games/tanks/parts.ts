import type { Battle, BattleOptions } from './battle.ts';
import type { Joystick } from './joystick.ts';
import type { BattleMap } from './map.ts';
import type { BattleSight } from './sight.ts';

export interface Tanks {
  map: BattleMap;
  options: BattleOptions;
  state: Battle;
  sight: BattleSight;
  move: Joystick;
}
