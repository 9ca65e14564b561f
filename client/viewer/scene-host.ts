import Phaser from 'phaser';
import { FONT, Painter } from './painter.ts';
import { followPointers } from './pointer.ts';
import type { FieldScene } from './scene.ts';

/** Sharper than this costs much and shows little. */
const MAX_DENSITY = 2;

/** Runs a scene in a Phaser game that fills an element, and draws only when asked. */
export class SceneHost {
  private readonly phaser: Phaser.Game;
  private readonly resizes = new ResizeObserver(() => this.fit());
  private painter: Painter | undefined;
  private wanted: number | undefined;
  private destroyed = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly scene: FieldScene,
    private readonly paint: (painter: Painter) => void,
  ) {
    this.phaser = new Phaser.Game({
      // The canvas renderer needs no GPU, and is the faster one where WebGL would run in software.
      type: Phaser.CANVAS,
      parent: element,
      transparent: true,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
      scale: { mode: Phaser.Scale.NONE, width: 1, height: 1, expandParent: false },
      scene,
      callbacks: { postBoot: () => void document.fonts.load(`700 1em ${FONT}`).finally(() => this.begin()) },
    });
  }

  /** Draws at the browser's next frame. */
  request(): void {
    this.wanted ??= requestAnimationFrame(() => this.draw());
  }

  draw(): void {
    if (this.wanted !== undefined) cancelAnimationFrame(this.wanted);
    this.wanted = undefined;
    if (!this.painter) return;
    this.paint(this.painter);
    this.painter.finishFrame();
    this.phaser.step(performance.now(), 0);
  }

  destroy(): void {
    this.destroyed = true;
    this.resizes.disconnect();
    this.phaser.destroy(true);
    // Phaser takes itself down on its next step.
    if (this.painter) this.phaser.step(performance.now(), 0);
    this.painter = undefined;
  }

  private begin(): void {
    if (this.destroyed) return;
    const { phaser, scene } = this;
    phaser.loop.sleep();
    this.painter = new Painter(scene, scene.camera);
    scene.events.on('redraw', () => this.request());
    followPointers(phaser.canvas, scene);
    this.resizes.observe(this.element);
    this.fit();
  }

  private fit(): void {
    const density = Math.min(devicePixelRatio, MAX_DENSITY);
    const [width, height] = [this.element.clientWidth, this.element.clientHeight].map((length) =>
      Math.max(1, Math.round(length * density)),
    );
    this.phaser.scale.resize(width, height);
    this.scene.camera.canvas = { width, height };
    this.draw();
  }
}
