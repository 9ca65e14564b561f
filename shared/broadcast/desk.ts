import { z } from 'zod';
import { time } from '../contest/definition.ts';
import { seriesSummary } from '../contest/views.ts';
import { viewer } from '../game/seat-shapes.ts';

const deskShape = z.strictObject({
  onAir: z.boolean(),
  paused: z.boolean(),
  /** Times the game's usual pace. */
  pace: z.number().min(0.25).max(16),
  /** How long after a live turn is played the audience is sent it. */
  delaySeconds: z.number().min(0).max(600),
  /** How long a pairing, a result and the bracket each stay up. */
  breakSeconds: z.number().min(0).max(300),
  /** A game that lacks this seat is shown as the public sees it. */
  view: viewer,
  caption: z.string().trim().max(200),
  /** Counts down to this. */
  startsAt: time.nullable(),
  /** The ids of the series to show next. */
  queue: z.array(z.string().max(40)).max(200),
  /** When the queue is empty, show whatever is held for the broadcast. */
  auto: z.boolean(),
});

/** `skip` gives up the series that is being shown, and turns `auto` off, which would bring it straight back. */
export const deskChanges = deskShape.extend({ skip: z.boolean() }).partial();

export type Desk = z.infer<typeof deskShape>;
export type DeskChanges = z.infer<typeof deskChanges>;

export const BLANK_DESK: Desk = {
  onAir: false,
  paused: false,
  pace: 1,
  delaySeconds: 0,
  breakSeconds: 6,
  view: 'all',
  caption: '',
  startsAt: null,
  queue: [],
  auto: true,
};

/** For organisers alone. */
export const deskView = z.object({
  desk: deskShape,
  showing: seriesSummary.nullable(),
  queue: z.array(seriesSummary),
  held: z.array(
    seriesSummary.extend({
      recording: z
        .enum(['none', 'busy', 'ready'])
        .describe('`busy` while the series is being played in secret, and `ready` when it has been.'),
    }),
  ),
  viewers: z.int(),
});
export type DeskView = z.infer<typeof deskView>;
