import type { Frame } from './frame.ts';
import type { Timeline } from './timeline.ts';

/**
 * A place on a timeline, which may lie between two snapshots. It sends `frame` whenever it moves, and
 * `change` when it starts, stops or moves on to another snapshot.
 */
export class Playhead extends EventTarget {
  target: number;
  private turnsPerSecond = 0;
  private lastFrame = 0;
  private animation: number | undefined;

  constructor(public position = 0) {
    super();
    this.target = position;
  }

  /** The snapshot that is shown, or whose events are being played out. */
  get index(): number {
    return Math.ceil(this.position);
  }

  get atRest(): boolean {
    return this.position === this.target;
  }

  frameOf(timeline: Timeline): Frame {
    const { index, position } = this;
    const progress = 1 - (index - position);
    return {
      from: timeline.snapshot(Math.max(0, index - 1)),
      to: timeline.snapshot(index),
      progress,
      viewer: timeline.viewer,
    };
  }

  jump(index: number): void {
    this.position = index;
    this.target = index;
    this.emit('frame', 'change');
  }

  glide(target: number, turnsPerSecond: number): void {
    this.target = target;
    this.turnsPerSecond = turnsPerSecond;
    if (this.animation === undefined) {
      this.lastFrame = performance.now();
      this.animation = requestAnimationFrame(() => this.advance());
    }
    this.emit('change');
  }

  private advance(): void {
    const now = performance.now();
    const { index, position, target } = this;
    const stride = ((now - this.lastFrame) / 1000) * this.turnsPerSecond;
    this.lastFrame = now;
    this.position = target > position ? Math.min(target, position + stride) : Math.max(target, position - stride);
    this.animation = this.atRest ? undefined : requestAnimationFrame(() => this.advance());
    this.emit('frame');
    if (this.atRest || this.index !== index) this.emit('change');
  }

  private emit(...types: string[]): void {
    for (const type of types) this.dispatchEvent(new Event(type));
  }
}
