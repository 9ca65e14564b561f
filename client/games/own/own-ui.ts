import './own.css';
import type { OwnGame, OwnSight } from '../../../shared/game/rules.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Controls } from './Controls.tsx';
import { narrateChanges } from './changes.ts';
import { Illustrator } from './illustrator.ts';
import { type Memory, remember } from './memory.ts';
import { Panel } from './Panel.tsx';
import { loadView } from './pictures.ts';
import { OwnScene } from './scene.ts';

export async function ownUi(game: OwnGame): Promise<GameUi<OwnSight, Memory, OwnScene>> {
  const view = await loadView(game);
  return {
    remember,
    createScene: () => new OwnScene(new Illustrator(game, view)),
    toMove: ({ toMove }) => toMove,
    narrate: ({ memory }) => (game.rules.narrate ? [] : narrateChanges(memory)),
    Controls,
    Panel,
  };
}
