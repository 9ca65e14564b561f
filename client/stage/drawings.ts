import type { Game } from '../../shared/game.ts';
import { type Notes, readLog, type TurnNote } from '../../shared/replay/notes.ts';
import { SEATS, type Seat } from '../../shared/seats.ts';
import type { Point } from './art.ts';
import type { Easel } from './easel.ts';
import type { FieldScene } from './scene.ts';
import type { Frame } from './show.ts';

/** In canvas pixels for each pixel of density. */
const LINE_WIDTH = 2;
const TEXT_SIZE = 13;

export function noteFor(notes: Notes, seat: Seat, turn: number): TurnNote | undefined {
  return notes[seat].findLast((note) => note.turn === turn);
}

/** Draws what the bots asked for when they chose the moves that this frame plays out. */
export function drawNotes(
  easel: Easel,
  scene: FieldScene,
  game: Game,
  notes: Notes,
  { from, to, viewer }: Frame,
): void {
  const pixel = devicePixelRatio / scene.camera.scale;
  for (const seat of SEATS) {
    if ((viewer !== 'all' && viewer !== seat) || from === to) continue;
    const { drawings } = readLog(noteFor(notes, seat, from.sight.turn)?.log ?? '');
    const place = (x: number, y: number): Point => scene.fromBot({ x, y }, seat, to.sight);
    const pen = easel.pen();
    for (const drawing of drawings) {
      const { colour = game.sides[seat].colour } = drawing;
      const [x1, y1, x2, y2] = drawing.numbers;
      if (drawing.shape === 'text') {
        easel.label(drawing.text, place(x1, y1), { colour, size: Number((TEXT_SIZE * pixel).toPrecision(2)) });
        continue;
      }
      const corners =
        drawing.shape === 'line'
          ? [place(x1, y1), place(x2, y2)]
          : [place(x1, y1), place(x2, y1), place(x2, y2), place(x1, y2), place(x1, y1)];
      pen.lineStyle(LINE_WIDTH * pixel, Number.parseInt(colour.slice(1), 16)).beginPath();
      for (const { x, y } of corners) pen.lineTo(x, y);
      pen.strokePath();
    }
  }
}
