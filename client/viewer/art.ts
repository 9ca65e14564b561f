/** A place in the scene, in field units (usually cells), with x to the right and y down. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/**
 * A drawing made in code, so that it is sharp at every zoom. `paint` works in field units around the
 * drawing's centre: from -width / 2 to width / 2, and the same for height. Drawings with the same
 * `key` must be the same.
 */
export interface Art extends Size {
  readonly key: string;
  paint(context: CanvasRenderingContext2D): void;
}

/** Fills a canvas with a drawing, at a scale in pixels per field unit. */
export function paintOnto(canvas: HTMLCanvasElement, art: Art, scale: number): void {
  canvas.width = Math.max(1, Math.round(art.width * scale));
  canvas.height = Math.max(1, Math.round(art.height * scale));
  const context = canvas.getContext('2d');
  if (!context) return;
  context.translate(canvas.width / 2, canvas.height / 2);
  context.scale(canvas.width / art.width, canvas.height / art.height);
  context.lineJoin = 'round';
  context.lineCap = 'round';
  art.paint(context);
}

/** Paints one drawing inside another. */
export function paintAt(context: CanvasRenderingContext2D, art: Art, x: number, y: number, scale = 1): void {
  context.save();
  context.translate(x, y);
  context.scale(scale, scale);
  art.paint(context);
  context.restore();
}
