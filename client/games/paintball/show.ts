import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import type { Show } from '../../stage/show.ts';
import { Controls } from './Controls.tsx';
import { Guide } from './Guide.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { PaintballScene } from './scene.ts';
import './paintball.css';

export default {
  remember,
  createScene: () => new PaintballScene(),
  Controls,
  Panel,
  Guide,
} satisfies Show<FieldSight, Memory, PaintballScene>;
