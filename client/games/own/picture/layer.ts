import type { Figure } from '../../../../shared/game/view.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import { type Context, moved } from '../../../viewer/brush.ts';
import { boundsAround, cornersOf, padded } from './bounds.ts';
import { type Drawing, drawingOf } from './figures.ts';
import { reachOf } from './ink.ts';
import { inward, outward, type Pose } from './pose.ts';
import { sprites } from './sprites.ts';

/** The properties of a shape that do not change what its figure looks like. */
const UNSEEN = { id: 0, x: 0, y: 0, rotation: 0, scale: 0, opacity: 0, enter: 0, exit: 0, move: 0, select: 0 };

/** Figures that are painted on one texture. */
export class Layer {
  private readonly parts: { readonly figure: Figure; readonly drawing: Drawing; readonly pose: Pose }[] = [];
  private painting: { readonly art: Art; readonly middle: Point } | undefined;

  add(figure: Figure, pose: Pose): void {
    this.parts.push({ figure, drawing: drawingOf(figure), pose });
  }

  contains(point: Point): boolean {
    return this.parts.some(({ drawing, pose }) => drawing.contains(inward(pose, point)));
  }

  /** The figures as one drawing, and where its middle lies among them. Layers that look the same have the same key. */
  get whole(): { readonly art: Art; readonly middle: Point } {
    this.painting ??= this.join();
    return this.painting;
  }

  private join(): { art: Art; middle: Point } {
    const corners = this.parts.flatMap(({ figure, drawing, pose }) =>
      cornersOf(padded(drawing.bounds, reachOf(figure))).map((corner) => outward(pose, corner)),
    );
    const { x, y, width, height } = padded(boundsAround(corners), 0.02);
    const key = JSON.stringify(
      this.parts.map(({ figure, pose }) => [
        { ...figure, ...UNSEEN, ...('sprite' in figure && { sprite: sprites.get(figure.sprite).number }) },
        pose,
      ]),
    );
    const paint = (context: Context): void => moved(context, { x: -x, y: -y }, () => this.paint(context));
    return { art: { key, width, height, paint }, middle: { x, y } };
  }

  private paint(context: Context): void {
    for (const { drawing, pose } of this.parts) {
      moved(context, pose, () => {
        context.globalAlpha *= Math.min(1, pose.opacity);
        drawing.paint(context);
      });
    }
  }
}
