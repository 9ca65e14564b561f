import { z } from 'zod';
import { seatNumber } from '../game/seat-shapes.ts';

export const REACTIONS = ['love', 'fire', 'wow', 'laugh', 'sad'] as const;
export type Reaction = (typeof REACTIONS)[number];

/** From a viewer: one of the reactions. */
export const REACT_MESSAGE = 'react';
/** From a viewer: who it thinks will win the series on air. */
export const PICK_MESSAGE = 'pick';
/** To the viewers: the whole audience's reactions and picks. */
export const CHEERS_MESSAGE = 'cheers';

/** The counts are sent this often at most, and each of them takes one reaction from a viewer. */
export const CHEERS_MS = 2000;

export const reaction = z.enum(REACTIONS);
export const pick = z.object({ series: z.string().max(40), side: seatNumber });
export type WinnerPick = z.infer<typeof pick>;

export const cheers = z.object({
  /** How many of each have been sent since the last count. */
  reactions: z.partialRecord(reaction, z.int()),
  /** The series that the picks are for. */
  series: z.string().nullable(),
  /** By side: how many of those who are watching have picked it. */
  picks: z.array(z.int()),
});
export type Cheers = z.infer<typeof cheers>;
