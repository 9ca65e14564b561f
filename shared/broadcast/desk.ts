import { z } from 'zod';
import { label, time } from '../contest/definition.ts';
import { seriesSummary } from '../contest/views.ts';
import { viewer } from '../game/seat-shapes.ts';
import { brand } from './brand.ts';

const controls = z.strictObject({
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

/** A person's game against the champion. */
const exhibition = z.strictObject({ guest: label(40) });

export const deskShape = controls.extend({
  /** Shows stand-ins, and nothing of the contest. */
  rehearsal: z.boolean().optional(),
  brand: brand.optional(),
  exhibition: exhibition
    .extend({
      link: z.string().optional().describe("The path at which the guest plays, once the game's room is open."),
    })
    .optional(),
});

/** `skip` gives up the series that is being shown, and turns `auto` off, which would bring it straight back. */
export const deskChanges = deskShape.extend({ skip: z.boolean(), exhibition: exhibition.nullable() }).partial();

const action = z.object({ label: z.string() });

/** Something that holds the broadcast up, and the buttons that end the wait. */
const wait = z.object({
  text: z.string(),
  actions: z.array(
    z.discriminatedUnion('kind', [
      action.extend({ kind: z.literal('desk'), changes: deskChanges }),
      action.extend({ kind: z.enum(['start', 'advance', 'close', 'keep']), stage: z.string() }),
      action.extend({ kind: z.literal('resume') }),
    ]),
  ),
});

export type Wait = z.infer<typeof wait>;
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
  waits: z.array(wait),
});
export type DeskView = z.infer<typeof deskView>;
