import { z } from 'zod';
import { label } from '../contest/definition.ts';

export const MAX_IMAGE_BYTES = 1024 * 1024;
/** In pixels. */
export const MAX_IMAGE_SIDE = 2048;
export const MAX_SPONSORS = 8;

const colour = z.string().regex(/^#[\da-f]{6}$/i, 'give a colour like #ffc93c');
const image = z.string().max(64).describe("An uploaded image's id.");

/** An organiser's own look for a broadcast. */
export const brand = z.strictObject({
  logo: image.optional(),
  accent: colour.optional(),
  background: colour.optional(),
  sponsors: z
    .array(z.strictObject({ name: label(40), image: image.optional() }))
    .max(MAX_SPONSORS)
    .optional(),
});
export type Brand = z.infer<typeof brand>;

export function imagesOf({ logo, sponsors = [] }: Brand): string[] {
  return [logo, ...sponsors.map(({ image }) => image)].filter((id) => id !== undefined);
}
