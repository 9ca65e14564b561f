import type { Seat } from '../../../shared/game/seats.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { presentation } from './presentation.ts';
import { PaintballScene } from './scene.ts';
import './paintball.css';

export default {
  remember,
  createScene: () => new PaintballScene(),
  Controls,
  Panel,
  presentation,
} satisfies GameUi<FieldSight, Memory, PaintballScene, Seat>;
