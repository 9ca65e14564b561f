/** The images that views have asked for. It sends `change` as each one arrives. */
class Sprites extends EventTarget {
  /** Goes up with each arrival, so that what was painted without the image is painted again. */
  arrived = 0;
  private readonly images = new Map<string, { readonly number: number; readonly image: HTMLImageElement }>();

  /** `number` stands for the address, which holds the whole file. */
  get(address: string): { readonly number: number; readonly image: HTMLImageElement } {
    const known = this.images.get(address) ?? { number: this.images.size, image: this.load(address) };
    this.images.set(address, known);
    return known;
  }

  async settled(): Promise<void> {
    await Promise.allSettled([...this.images.values()].map(({ image }) => image.decode()));
  }

  private load(address: string): HTMLImageElement {
    const image = Object.assign(new Image(), { src: address });
    image.addEventListener('load', () => {
      this.arrived++;
      this.dispatchEvent(new Event('change'));
    });
    return image;
  }
}

export const sprites = new Sprites();
