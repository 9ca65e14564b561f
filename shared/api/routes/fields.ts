import { z } from 'zod';
import { label } from '../../contest/definition.ts';
import { PAGE_ROWS } from '../../contest/views.ts';

/** Parts of requests that several routes share. */

const MOST_PAGES = 400;

export const pageQuery = z.object({
  page: z.coerce
    .number()
    .pipe(z.int().min(0).max(MOST_PAGES))
    .default(0)
    .describe(`From 0. A page has ${PAGE_ROWS} rows.`),
});

export const fileName = label(200).regex(/^[^/\\]*$/, 'give a name, not a path');
export const switchedOn = z.stringbool().default(false);
export const teamLabel = label(40);
export const linkKey = z.string().max(200).describe('What follows `#key=` in the link.');
