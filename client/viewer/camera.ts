import type { Point, Size } from './art.ts';
import { clamp, mix } from './motion.ts';

/** The closest zoom, in canvas pixels per field unit for each pixel of density. */
const CLOSEST = 96;
/** A camera that follows the action goes no closer than this, in the same measure, and keeps this many units around it. */
const READABLE = 30;
const MARGIN = 7;
/** It goes about two thirds of the way in this time, whatever the frame rate. */
const EASING_MS = 550;
const LONGEST_FRAME_MS = 100;
/** In canvas pixels. Nearer than this to its goal, it has arrived. */
const ARRIVED = 1;

/** Which part of the field the canvas shows. At zoom 1 the whole field just fits. */
export class Camera {
  field: Size = { width: 1, height: 1 };
  canvas: Size = { width: 1, height: 1 };
  zoom = 1;
  private wanted: Point | undefined;
  private followedAt: number | undefined;

  /** Canvas pixels per field unit. */
  get scale(): number {
    return this.zoom * Math.min(this.canvas.width / this.field.width, this.canvas.height / this.field.height);
  }

  /** The field's point in the middle of the canvas: the wanted one, as far as the edges allow. */
  get centre(): Point {
    const within = (wanted: number | undefined, length: number, shown: number): number =>
      shown >= length || wanted === undefined ? length / 2 : clamp(wanted, shown / 2, length - shown / 2);
    return {
      x: within(this.wanted?.x, this.field.width, this.canvas.width / this.scale),
      y: within(this.wanted?.y, this.field.height, this.canvas.height / this.scale),
    };
  }

  lookAt(point: Point): void {
    this.wanted = point;
  }

  /**
   * Eases towards a view of these points, and gives whether it has further to go. A viewer's first
   * view is there at once. A field that is readable whole stays whole. `now` is in milliseconds.
   */
  follow(points: readonly Point[], now: number): boolean {
    const { centre, canvas, zoom } = this;
    const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) =>
      points.length === 0
        ? [0, axis === 'x' ? this.field.width : this.field.height]
        : [Math.min, Math.max].map((end) => end(...points.map((point) => point[axis]))),
    );
    const fitting = Math.min(canvas.width / (right - left + 2 * MARGIN), canvas.height / (bottom - top + 2 * MARGIN));
    const elapsed = this.followedAt === undefined ? Infinity : Math.min(now - this.followedAt, LONGEST_FRAME_MS);
    const share = 1 - Math.exp(-elapsed / EASING_MS);
    this.followedAt = now;

    this.zoom = Math.max(1, (zoom * Math.min(fitting, READABLE * devicePixelRatio)) / this.scale);
    this.lookAt({ x: (left + right) / 2, y: (top + bottom) / 2 });
    const goal = { zoom: this.zoom, ...this.centre };
    this.zoom = mix(zoom, goal.zoom, share);
    this.lookAt({ x: mix(centre.x, goal.x, share), y: mix(centre.y, goal.y, share) });
    const zoomToGo = Math.abs(goal.zoom / zoom - 1) * canvas.width;
    return zoomToGo + Math.hypot(goal.x - centre.x, goal.y - centre.y) * this.scale > ARRIVED;
  }

  toField(pixel: Point): Point {
    const { centre, scale, canvas } = this;
    return { x: centre.x + (pixel.x - canvas.width / 2) / scale, y: centre.y + (pixel.y - canvas.height / 2) / scale };
  }

  toCanvas(point: Point): Point {
    const { centre, scale, canvas } = this;
    return { x: (point.x - centre.x) * scale + canvas.width / 2, y: (point.y - centre.y) * scale + canvas.height / 2 };
  }

  /** Moves the view by so many canvas pixels. */
  pan(x: number, y: number): void {
    this.wanted = { x: this.centre.x - x / this.scale, y: this.centre.y - y / this.scale };
  }

  /** Zooms so that what is under `pixel` stays there. */
  zoomBy(factor: number, pixel: Point = { x: this.canvas.width / 2, y: this.canvas.height / 2 }): void {
    const fixed = this.toField(pixel);
    const closest = Math.max(2, (CLOSEST * devicePixelRatio * this.zoom) / this.scale);
    this.zoom = clamp(this.zoom * factor, 1, closest);
    const moved = this.toCanvas(fixed);
    this.pan(pixel.x - moved.x, pixel.y - moved.y);
  }
}
