import { z } from 'zod';
import { MAX_SEATS, SEATS } from './seats.ts';

// These are apart from seats.ts so that a game's rules can be loaded without zod.

export const seat = z.literal(SEATS);

export const seatNumber = z
  .int()
  .min(0)
  .max(MAX_SEATS - 1);

export const viewer = z.union([seatNumber, z.enum(['public', 'all'])]);

export function bySeat<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).min(1).max(MAX_SEATS);
}

export function pair<Item extends z.ZodType>(item: Item): z.ZodTuple<[Item, Item], null> {
  return z.tuple([item, item]);
}
