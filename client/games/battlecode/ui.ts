import type { Seat } from '../../../shared/game/seats.ts';
import type { BattleSight } from '../../../shared/games/battlecode/sight.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { presentation } from './presentation.ts';
import { BattleScene } from './scene.ts';
import './battlecode.css';

export default {
  remember,
  createScene: () => new BattleScene(),
  Controls,
  Panel,
  presentation,
} satisfies GameUi<BattleSight, Memory, BattleScene, Seat>;
