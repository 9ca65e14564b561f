import type { Seat } from '../../../shared/game/seats.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { presentation } from './presentation.ts';
import { TanksScene } from './scene.ts';
import './tanks.css';

export default {
  remember,
  createScene: () => new TanksScene(),
  Controls,
  Panel,
  presentation,
} satisfies GameUi<BattleSight, Memory, TanksScene, Seat>;
