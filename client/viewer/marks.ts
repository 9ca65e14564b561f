import { useLayoutEffect } from 'preact/hooks';
import type { Point } from './art.ts';
import type { Frame } from './frame.ts';
import { clamp } from './motion.ts';
import type { Painter } from './painter.ts';
import type { FieldScene } from './scene.ts';

/** Words at a place on the field, in the coordinates that the seat's bot would use. */
export interface Mark {
  readonly at: Point;
  /** Where an arrow from there points. */
  readonly to?: Point;
  readonly text?: string;
}

const COLOURS = { hint: '#ffffff', refusal: '#ff8278', objection: '#ff8278' } as const;
type Kind = keyof typeof COLOURS;

/** In CSS pixels. */
const [TEXT_SIZE, LINE_WIDTH, HEAD, LIFT] = [13, 3, 10, 30];
/** A letter's mean width, as a share of its height. */
const LETTER = 0.56;

const shown = new WeakMap<object, Map<Kind, readonly Mark[]>>();

/** Shows marks over a scene, for as long as the component gives them. */
export function useMarks(scene: Pick<FieldScene, 'redraw'>, kind: Kind, marks: readonly Mark[]): void {
  useLayoutEffect(() => {
    const show = (some: readonly Mark[]): void => {
      shown.set(scene, (shown.get(scene) ?? new Map()).set(kind, some));
      scene.redraw();
    };
    if (marks.length === 0) return undefined;
    show(marks);
    return () => show([]);
  }, [scene, JSON.stringify(marks)]);
}

export function drawMarks(painter: Painter, scene: FieldScene, { to: { sight }, viewer }: Frame): void {
  if (typeof viewer !== 'number') return;
  const pixel = devicePixelRatio / scene.camera.scale;
  const size = Number((TEXT_SIZE * pixel).toPrecision(2));
  const taken: (Point & { half: number })[] = [];
  for (const [kind, marks] of shown.get(scene) ?? []) {
    for (const { at, to, text } of marks) {
      const from = scene.fromBot(at, viewer, sight);
      if (to) drawArrow(painter, from, scene.fromBot(to, viewer, sight), COLOURS[kind], pixel);
      if (!text) continue;
      const half = (text.length * size * LETTER) / 2;
      const x = clamp(from.x, half, Math.max(half, scene.camera.field.width - half));
      let y = Math.max(size, from.y - LIFT * pixel);
      while (taken.some((one) => Math.abs(one.x - x) < one.half + half && Math.abs(one.y - y) < size)) y -= 1.2 * size;
      taken.push({ x, y, half });
      painter.label(text, { x, y }, { size, colour: COLOURS[kind] });
    }
  }
}

function drawArrow(painter: Painter, from: Point, to: Point, colour: string, pixel: number): void {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number): [number, number] => [
    to.x - HEAD * pixel * Math.cos(angle + turn),
    to.y - HEAD * pixel * Math.sin(angle + turn),
  ];
  const pen = painter.pen().beginPath();
  pen.moveTo(from.x, from.y).lineTo(to.x, to.y);
  pen
    .moveTo(...barb(0.6))
    .lineTo(to.x, to.y)
    .lineTo(...barb(-0.6));
  pen.lineStyle(2 * LINE_WIDTH * pixel, 0x10131c).strokePath();
  pen.lineStyle(LINE_WIDTH * pixel, Number.parseInt(colour.slice(1), 16)).strokePath();
}
