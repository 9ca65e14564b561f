import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import type { Show } from '../../stage/show.ts';
import { Controls } from './Controls.tsx';
import { Guide } from './Guide.tsx';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { PaintballScene } from './scene.ts';
import './paintball.css';

const show: Show<FieldSight, Memory, PaintballScene> = {
  remember,
  createScene: () => new PaintballScene(),
  Controls,
  Panel,
  Guide,
};

export default show;
