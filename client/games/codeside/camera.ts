import type { Point } from '../../viewer/art.ts';
import { Camera } from '../../viewer/camera.ts';
import { between } from '../common/geometry.ts';
import type { Extent } from './memory.ts';

/** An audience sees this many tiles around the units, which also limits how close the camera comes. */
const SURROUNDINGS = { x: 14, y: 11 };
const CLOSEST_VIEW = 21;
/** A player sees this many tiles across, unless each would then be smaller than so many CSS pixels. */
const PLAYING_VIEW = 30;
const SMALLEST_TILE = 18;
/** The share of the way to a player's unit that the camera covers in a tick. */
const PURSUIT = 0.1;

/** Follows the action until the user pans or zooms. A player's zoom is kept, and does not end the following. */
export class FollowingCamera extends Camera {
  following = true;
  playing = false;
  onYield: (() => void) | undefined;
  private zoomedByPlayer = false;
  private pursuit: { at: Point; time: number } | undefined;

  override pan(x: number, y: number): void {
    super.pan(x, y);
    this.following = false;
    this.onYield?.();
  }

  override zoomBy(factor: number, pixel?: Point): void {
    const { following } = this;
    super.zoomBy(factor, pixel);
    this.zoomedByPlayer = this.playing;
    this.following = following && this.playing;
  }

  /** It knows its own way to the action, so a broadcast has only to switch it on. */
  override follow(): boolean {
    this.following = true;
    return false;
  }

  frame({ left, right, bottom, top }: Extent): void {
    if (!this.following) return;
    const width = Math.max(CLOSEST_VIEW, right - left + SURROUNDINGS.x);
    this.scaleTo(Math.min(this.canvas.width / width, this.canvas.height / (top - bottom + SURROUNDINGS.y)));
    this.lookAt({ x: (left + right) / 2, y: this.field.height - (bottom + top) / 2 - 1 });
  }

  /** The zoom holds still, so that the aim does too. `time` is in ticks. */
  pursue(target: Point, time: number): void {
    const last = this.pursuit ?? { at: target, time };
    const share = 1 - (1 - PURSUIT) ** Math.abs(time - last.time);
    this.pursuit = { at: between(last.at, target, share), time };
    if (!this.following) return;
    const smallest = SMALLEST_TILE * Math.min(devicePixelRatio, 2);
    if (!this.zoomedByPlayer) this.scaleTo(Math.max(this.canvas.width / PLAYING_VIEW, smallest));
    this.lookAt(this.pursuit.at);
  }

  private scaleTo(scale: number): void {
    this.zoom = Math.max(1, (this.zoom * scale) / this.scale);
  }
}
