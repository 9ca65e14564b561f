import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import type { Show } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { TanksScene } from './scene.ts';
import './tanks.css';

export default {
  remember,
  createScene: () => new TanksScene(),
  Controls,
  Panel,
} satisfies Show<BattleSight, Memory, TanksScene>;
