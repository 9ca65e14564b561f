import type { Point } from './art.ts';
import type { Camera } from './camera.ts';

/** A mouse or a finger on the field. A `tap` is a press and release that did not drag. */
export interface FieldPointer extends Point {
  readonly kind: 'down' | 'move' | 'up' | 'tap' | 'leave';
  readonly source: PointerEvent;
}

export interface PointerTarget {
  readonly camera: Camera;
  /** Whether dragging with one finger or the main button pans. Two fingers and the other buttons always do. */
  readonly dragPans: boolean;
  point(pointer: FieldPointer): void;
  redraw(): void;
}

/** In CSS pixels. */
const DRAG_THRESHOLD = 8;

/** Turns a canvas's pointer events into pans, pinches and zooms, and tells the scene the rest. */
export function followPointers(canvas: HTMLCanvasElement, target: PointerTarget): void {
  const { camera } = target;
  const pressed = new Map<number, Point>();
  let travelled = 0;

  const density = (): number => canvas.width / canvas.clientWidth;
  const pixelOf = (event: MouseEvent): Point => {
    const box = canvas.getBoundingClientRect();
    return { x: (event.clientX - box.left) * density(), y: (event.clientY - box.top) * density() };
  };
  const tell = (kind: FieldPointer['kind'], source: PointerEvent): void =>
    target.point({ ...camera.toField(pixelOf(source)), kind, source });
  const isDrag = (): boolean => travelled > DRAG_THRESHOLD * density();

  function drag(event: PointerEvent, from: Point): void {
    const to = pixelOf(event);
    pressed.set(event.pointerId, to);
    travelled += distance(from, to);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) camera.zoomBy(distance(to, other) / Math.max(1, distance(from, other)), other);
    if (other) camera.pan((to.x - from.x) / 2, (to.y - from.y) / 2);
    else if (isDrag() && (target.dragPans || event.buttons > 1)) camera.pan(to.x - from.x, to.y - from.y);
    target.redraw();
  }

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    travelled = pressed.size > 1 ? Number.POSITIVE_INFINITY : 0;
    tell('down', event);
  });
  canvas.addEventListener('pointermove', (event) => {
    const from = pressed.get(event.pointerId);
    if (from) drag(event, from);
    tell('move', event);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    canvas.addEventListener(type, (event) => {
      if (!pressed.delete(event.pointerId)) return;
      tell('up', event);
      if (type === 'pointerup' && !isDrag()) tell('tap', event);
    });
  }
  canvas.addEventListener('pointerleave', (event) => tell('leave', event));
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      camera.zoomBy(Math.exp(-event.deltaY / 400), pixelOf(event));
      target.redraw();
    },
    { passive: false },
  );
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
