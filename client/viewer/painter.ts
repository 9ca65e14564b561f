import type Phaser from 'phaser';
import { type Art, type Point, paintOnto } from './art.ts';
import type { Camera } from './camera.ts';

export const FONT = '"Rubik Variable", system-ui, sans-serif';

/** No texture is larger than this many pixels a side; beyond it, a drawing is magnified. */
const LARGEST_TEXTURE = 3072;
/** When more textures than this have gathered, those not in the scene are dropped. */
const TEXTURES_KEPT = 600;

export interface StampStyle {
  readonly alpha?: number;
  readonly scale?: number;
  /** Further scaling along each axis. A negative one mirrors. */
  readonly scaleX?: number;
  readonly scaleY?: number;
  /** In radians, clockwise. */
  readonly rotation?: number;
}

export interface LabelStyle extends StampStyle {
  /** The height of the letters, in field units. */
  readonly size?: number;
  readonly colour?: string;
  readonly align?: 'left' | 'centre' | 'right';
}

interface Painted {
  readonly texture: Phaser.Textures.Texture;
  readonly canvas: HTMLCanvasElement;
  scale: number;
  version: unknown;
  lastFrame: number;
}

/**
 * Draws a frame from scratch, back to front, on Phaser objects that are kept from frame to frame.
 * All positions and sizes are in field units.
 */
export class Painter {
  private readonly images: Phaser.GameObjects.Image[] = [];
  private readonly pens: Phaser.GameObjects.Graphics[] = [];
  private readonly painted = new Map<string, Painted>();
  private readonly ruler = document.createElement('canvas').getContext('2d');
  private imagesUsed = 0;
  private pensUsed = 0;
  private frame = 0;

  constructor(
    private readonly scene: Phaser.Scene,
    private readonly camera: Camera,
  ) {}

  /** Puts a drawing's centre at a point. */
  stamp(art: Art, at: Point, style: StampStyle = {}): void {
    this.place(this.textureOf(art, undefined), art, at, style);
  }

  /** Like `stamp`, for a large drawing that is painted again whenever `version` is another value or object. */
  layer(art: Art, version: unknown, at: Point, style: StampStyle = {}): void {
    this.place(this.textureOf(art, version), art, at, style);
  }

  /** Bold words with a dark outline, readable on any ground. */
  label(text: string, at: Point, style: LabelStyle = {}): void {
    const { size = 0.5, colour = '#ffffff', align = 'centre' } = style;
    const font = `700 100px ${FONT}`;
    if (this.ruler) this.ruler.font = font;
    const width = ((this.ruler?.measureText(text).width ?? 0) / 100) * size;
    const paint = (context: CanvasRenderingContext2D): void => {
      context.scale(size / 100, size / 100);
      Object.assign(context, { font, textAlign: 'center', textBaseline: 'middle', lineWidth: 24 });
      Object.assign(context, { strokeStyle: '#10131c', fillStyle: colour });
      context.strokeText(text, 0, 6);
      context.fillText(text, 0, 6);
    };
    const art = { key: `label ${size} ${colour} ${text}`, width: width + size / 2, height: size * 1.5, paint };
    this.stamp(art, { x: at.x + { left: width / 2, centre: 0, right: -width / 2 }[align], y: at.y }, style);
  }

  /** A blank sheet for lines and shapes, above all that has been drawn so far. */
  pen(): Phaser.GameObjects.Graphics {
    this.pens[this.pensUsed] ??= this.scene.add.graphics();
    const { x, y } = this.camera.toCanvas({ x: 0, y: 0 });
    const pen = this.pens[this.pensUsed++];
    return pen.clear().setVisible(true).setDepth(this.depth).setPosition(x, y).setScale(this.camera.scale);
  }

  /** Hides what the last frame drew and this one did not. */
  finishFrame(): void {
    for (const image of this.images.slice(this.imagesUsed)) image.setVisible(false);
    for (const pen of this.pens.slice(this.pensUsed)) pen.setVisible(false);
    if (this.painted.size > TEXTURES_KEPT) this.dropUnusedTextures();
    this.imagesUsed = 0;
    this.pensUsed = 0;
    this.frame++;
  }

  private get depth(): number {
    return this.imagesUsed + this.pensUsed;
  }

  private place({ texture, canvas }: Painted, art: Art, at: Point, style: StampStyle): void {
    const { alpha = 1, scale = 1, scaleX = 1, scaleY = 1, rotation = 0 } = style;
    const { x, y } = this.camera.toCanvas(at);
    const pixels = this.camera.scale * scale;
    this.images[this.imagesUsed] ??= this.scene.add.image(0, 0, texture);
    this.images[this.imagesUsed++]
      .setTexture(texture.key)
      .setVisible(true)
      .setDepth(this.depth)
      .setPosition(x, y)
      .setScale((art.width * pixels * scaleX) / canvas.width, (art.height * pixels * scaleY) / canvas.height)
      .setRotation(rotation)
      .setAlpha(alpha);
  }

  private textureOf(art: Art, version: unknown): Painted {
    // Rounded up to a half power of two, so that zooming repaints now and then rather than on every frame.
    const sharp = 2 ** (Math.ceil(2 * Math.log2(this.camera.scale)) / 2);
    const scale = Math.min(sharp, LARGEST_TEXTURE / Math.max(art.width, art.height));
    const painted = this.painted.get(art.key) ?? this.blank(art.key);
    if (painted.scale !== scale || painted.version !== version) {
      paintOnto(painted.canvas, art, scale);
      const { width, height } = painted.canvas;
      Object.assign(painted.texture.source[0], { width, height });
      painted.texture.get().setSize(width, height);
    }
    return Object.assign(painted, { scale, version, lastFrame: this.frame });
  }

  private blank(key: string): Painted {
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    const texture = this.scene.textures.addCanvas(key, canvas);
    if (!texture) throw new Error(`The texture key "${key}" is Phaser's own.`);
    const painted = { texture, canvas, scale: 0, version: undefined, lastFrame: 0 };
    this.painted.set(key, painted);
    return painted;
  }

  private dropUnusedTextures(): void {
    for (const image of this.images.splice(this.imagesUsed)) image.destroy();
    for (const [key, { lastFrame }] of this.painted) {
      if (lastFrame === this.frame) continue;
      this.scene.textures.remove(key);
      this.painted.delete(key);
    }
  }
}
