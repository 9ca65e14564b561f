import type { Seat } from '../../../shared/game/seats.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { presentation } from './presentation.ts';
import { MazeScene } from './scene.ts';
import './pacghost.css';

export default {
  remember,
  createScene: () => new MazeScene(),
  Controls,
  Panel,
  presentation,
} satisfies GameUi<MazeSight, Memory, MazeScene, Seat>;
