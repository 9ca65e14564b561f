import type { Seat } from '../../../shared/game/seats.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { presentation } from './presentation.ts';
import { CodeSideScene } from './scene.ts';
import './codeside.css';

export default {
  remember,
  createScene: () => new CodeSideScene(),
  Controls,
  Panel,
  presentation,
} satisfies GameUi<Sight, Memory, CodeSideScene, Seat>;
