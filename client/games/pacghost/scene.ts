import { opponent, type Pair, SEATS } from '../../../shared/game/seats.ts';
import { teamOf } from '../../../shared/games/pacghost/piece.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { Point, Size } from '../../viewer/art.ts';
import type { Frame } from '../../viewer/frame.ts';
import type { Painter } from '../../viewer/painter.ts';
import { FieldScene } from '../../viewer/scene.ts';
import { floor } from './art/floor.ts';
import { drawEffects } from './draw/effects.ts';
import { drawFields } from './draw/fields.ts';
import { drawFigures, drawGlows } from './draw/figures.ts';
import { mazeFrameOf } from './draw/frame.ts';
import { drawPlans, type Plans } from './draw/plans.ts';
import { drawWindows } from './draw/windows.ts';
import type { Memory } from './memory.ts';
import { FLAT, TILTED, type View } from './view.ts';

/** What a viewer may switch. */
export interface Looks {
  readonly view: View;
  /** Whether each side's windows are lit. */
  readonly shading: Readonly<Pair<boolean>>;
}

export class MazeScene extends FieldScene<MazeSight, Memory> {
  /** A link can ask for the tilted view, for a screen that nobody sits at. */
  looks: Looks = { view: new URLSearchParams(location.search).has('tilted') ? TILTED : FLAT, shading: [true, true] };
  plans: Plans | undefined;
  /** Whether the camera keeps the selected piece in the middle. */
  follows = false;

  measure(): Size {
    return this.looks.view;
  }

  draw(painter: Painter, given: Frame<MazeSight, Memory>): void {
    const { looks, plans } = this;
    const { view } = looks;
    const frame = mazeFrameOf(painter, view, given);
    if (plans && this.follows) this.camera.lookAt(view.project(teamOf(frame.strides, plans.seat)[plans.selected]));

    const { terrain } = frame.shown.memory;
    painter.layer(floor(view, terrain), view.name + terrain, { x: view.width / 2, y: view.height / 2 });
    for (const seat of SEATS) if (looks.shading[seat] && frame.viewer !== opponent(seat)) drawWindows(frame, seat);
    drawFields(frame);
    drawGlows(frame);
    drawFigures(frame);
    drawEffects(frame);
    if (plans) drawPlans(frame, plans);
  }

  fromBot({ x, y }: Point): Point {
    return this.looks.view.project({ x: x + 0.5, y: y + 0.5 });
  }
}
