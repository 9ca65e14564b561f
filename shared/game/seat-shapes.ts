import { z } from 'zod';
import { SEATS } from './seats.ts';

// These are apart from seats.ts so that a game's rules can be loaded without zod.

export const seat = z.literal(SEATS);

export function pair<Item extends z.ZodType>(item: Item): z.ZodTuple<[Item, Item], null> {
  return z.tuple([item, item]);
}
