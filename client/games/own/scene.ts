import { type ComponentChild, h } from 'preact';
import type { OwnSight } from '../../../shared/game/rules.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { Point, Size } from '../../viewer/art.ts';
import { enlarged } from '../../viewer/brush.ts';
import type { Frame } from '../../viewer/frame.ts';
import type { Painter } from '../../viewer/painter.ts';
import { FieldScene } from '../../viewer/scene.ts';
import { Fallback } from './Fallback.tsx';
import type { Illustrator } from './illustrator.ts';
import type { Memory } from './memory.ts';
import type { Thing } from './picture/arrange.ts';
import { Layer } from './picture/layer.ts';
import { inward, outward, type Pose } from './picture/pose.ts';
import { sprites } from './picture/sprites.ts';
import { stampsBetween } from './picture/stamps.ts';

const WITHOUT_PICTURE: Size = { width: 4, height: 3 };
const HOVER_SCALE = 1.07;
/** A drawing that takes more of the picture than this is repainted in place, as a texture for each turn would fill memory. */
const LARGE_SHARE = 1 / 40;

/** Draws any game from its view. */
export class OwnScene extends FieldScene<OwnSight, Memory> {
  /** What the pointer is over, if a click there would do something. */
  private hovered: Thing['click'];
  private shown: { readonly sight: OwnSight; readonly origin: Pose } | undefined;

  constructor(readonly illustrator: Illustrator) {
    super();
  }

  /** Phaser calls this. */
  create(): void {
    const redraw = (): void => this.redraw();
    const listening = new AbortController();
    for (const source of [sprites, this.illustrator]) source.addEventListener('change', redraw, listening);
    this.events.once('destroy', () => listening.abort());
  }

  measure(sight: OwnSight, viewer: Viewer): Size {
    return this.illustrator.pictureOf(sight, viewer) ?? WITHOUT_PICTURE;
  }

  draw(painter: Painter, { from, to, progress, viewer }: Frame<OwnSight, Memory>): void {
    const after = this.illustrator.pictureOf(to.sight, viewer);
    const before = progress === 1 ? after : this.illustrator.pictureOf(from.sight, viewer);
    this.shown = after && { sight: to.sight, origin: after.origin };
    if (!before || !after) return;

    let large = 0;
    for (const { thing, art: natural, pose } of stampsBetween(before, after, progress)) {
      const sharpness = Math.max(1, thing.pose.scale);
      const art = sharpness === 1 ? natural : enlarged(natural, sharpness);
      const lift = thing.click && thing.click === this.hovered ? HOVER_SCALE : 1;
      const style = { alpha: pose.opacity, rotation: pose.rotation, scale: (lift * pose.scale) / sharpness };
      if (art.width * art.height < LARGE_SHARE * after.width * after.height)
        painter.layer(art, sprites.arrived, pose, style);
      else painter.layer({ ...art, key: `large ${large++}` }, `${sprites.arrived} ${art.key}`, pose, style);
    }
  }

  override overlay(frame: Frame<OwnSight, Memory>): ComponentChild {
    return h(Fallback, { illustrator: this.illustrator, frame });
  }

  /** A bot draws in the view's own coordinates. */
  fromBot(point: Point): Point {
    return this.shown ? outward(this.shown.origin, point) : point;
  }

  /** What the foremost shape that can be clicked there does. There is none while an earlier turn is on show. */
  clickAt(point: Point, sight: OwnSight, seat: number): Thing['click'] {
    if (this.shown?.sight !== sight) return undefined;
    return this.illustrator
      .pictureOf(sight, seat)
      ?.things.findLast(({ click, look, pose }) => click && look instanceof Layer && look.contains(inward(pose, point)))
      ?.click;
  }

  hover(click: Thing['click']): void {
    if (click === this.hovered) return;
    this.hovered = click;
    this.game.canvas.style.cursor = click ? 'pointer' : '';
    this.redraw();
  }
}
