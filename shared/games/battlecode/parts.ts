import type { OptionValue } from '../../game/options.ts';
import type { BattleMap } from './map.ts';
import type { Move } from './move.ts';
import type { BattleSight } from './sight.ts';
import type { World } from './world.ts';

export interface Battlecode {
  map: BattleMap;
  options: {
    rounds: number;
    debugMethods: boolean;
    [name: `bc.testing.${string}` | `controlBits${string}`]: OptionValue;
  };
  state: World;
  sight: BattleSight;
  move: Move;
}
