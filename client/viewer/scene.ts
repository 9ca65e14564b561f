import Phaser from 'phaser';
import type { ComponentChild } from 'preact';
import type { Sight } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import type { Point, Size } from './art.ts';
import { Camera } from './camera.ts';
import type { Frame } from './frame.ts';
import type { Painter } from './painter.ts';
import type { FieldPointer } from './pointer.ts';

/**
 * A game's Phaser scene. It draws each frame from two snapshots and a progress alone, with no tweens
 * or timers, so that any jump or step back looks right. It is drawn only when something has changed.
 */
export abstract class FieldScene<S extends Sight = Sight, Memory = unknown> extends Phaser.Scene {
  readonly camera = new Camera();
  /** Controls that need dragging for themselves switch this off. */
  dragPans = true;
  private readonly pointerListeners = new Set<(pointer: FieldPointer) => void>();

  /** The extent of the field, in field units from the top left. */
  abstract measure(sight: S, viewer: Viewer): Size;

  abstract draw(painter: Painter, frame: Frame<S, Memory>): void;

  /** Where a point in a bot's own coordinates lies in the scene, for the bot's debug drawings. */
  abstract fromBot(point: Point, seat: number, sight: S): Point;

  /** Where things are happening, in field units. A broadcast's camera keeps these in view when the field is too large to read whole. */
  action(_frame: Frame<S, Memory>): readonly Point[] {
    return [];
  }

  /** What the page shows over the canvas. */
  overlay(_frame: Frame<S, Memory>): ComponentChild {
    return null;
  }

  /** Asks for another frame. Call it after changing anything that `draw` looks at. */
  redraw(): void {
    this.events?.emit('redraw');
  }

  /** Gives the function that stops the listening. */
  onPointer(listener: (pointer: FieldPointer) => void): () => void {
    this.pointerListeners.add(listener);
    return () => this.pointerListeners.delete(listener);
  }

  point(pointer: FieldPointer): void {
    for (const listener of this.pointerListeners) listener(pointer);
  }
}
