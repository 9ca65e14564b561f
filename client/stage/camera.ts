import type { Point, Size } from './art.ts';
import { clamp } from './motion.ts';

/** The closest zoom, in canvas pixels per field unit for each pixel of density. */
const CLOSEST = 96;
/** A camera that follows the action goes no closer than this, in the same measure, and keeps this many units around it. */
const READABLE = 30;
const MARGIN = 7;
/** The share of the way that it goes in each frame. */
const EASING = 0.03;

/** Which part of the field the canvas shows. At zoom 1 the whole field just fits. */
export class Camera {
  field: Size = { width: 1, height: 1 };
  canvas: Size = { width: 1, height: 1 };
  zoom = 1;
  private wanted: Point | undefined;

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

  /** Eases towards a view of these points. A field that is readable whole stays whole. */
  follow(points: readonly Point[]): void {
    const { centre, canvas, zoom } = this;
    const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) =>
      points.length === 0
        ? [0, axis === 'x' ? this.field.width : this.field.height]
        : [Math.min, Math.max].map((end) => end(...points.map((point) => point[axis]))),
    );
    const fitting = Math.min(canvas.width / (right - left + 2 * MARGIN), canvas.height / (bottom - top + 2 * MARGIN));
    const wanted = Math.max(1, (zoom * Math.min(fitting, READABLE * devicePixelRatio)) / this.scale);
    this.zoom += EASING * (wanted - zoom);
    this.wanted = {
      x: centre.x + EASING * ((left + right) / 2 - centre.x),
      y: centre.y + EASING * ((top + bottom) / 2 - centre.y),
    };
  }

  toField(pixel: Point): Point {
    const { centre, scale, canvas } = this;
    return { x: centre.x + (pixel.x - canvas.width / 2) / scale, y: centre.y + (pixel.y - canvas.height / 2) / scale };
  }

  toCanvas(point: Point): Point {
    const { centre, scale, canvas } = this;
    return { x: (point.x - centre.x) * scale + canvas.width / 2, y: (point.y - centre.y) * scale + canvas.height / 2 };
  }

  /** Moves the picture by so many canvas pixels. */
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
