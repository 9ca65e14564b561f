import type { ArenaMap } from './map.ts';
import type { Move } from './move.ts';
import type { CodeSideOptions } from './options.ts';
import type { Sight } from './sight.ts';
import type { World } from './world.ts';

export interface CodeSide {
  map: ArenaMap;
  options: CodeSideOptions;
  state: World;
  sight: Sight;
  move: Move;
}
