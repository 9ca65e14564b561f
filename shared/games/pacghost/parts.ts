import type { MazeMap } from './map.ts';
import type { Maze, MazeOptions } from './maze.ts';
import type { Move } from './move.ts';
import type { MazeSight } from './sight.ts';

export interface PacGhost {
  map: MazeMap;
  options: MazeOptions;
  state: Maze;
  sight: MazeSight;
  move: Move;
}
