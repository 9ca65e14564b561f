import { z } from 'zod';
import { bracketBox, tableRow, teamName } from '../contest/views.ts';
import { DECIDERS } from '../formats/format.ts';
import { bySeat, seatNumber, viewer } from '../game/seat-shapes.ts';
import { matchResult, VERDICTS } from '../replay/result.ts';
import { brand } from './brand.ts';

const outcome = z.enum(['won', 'drew', 'lost']);

/** One of a team's earlier series in the same stage. */
const pastResult = z.object({
  label: z.string(),
  /** Or a list of them. */
  opponent: z.string(),
  outcome,
  /** The team's own first. */
  gamesWon: bySeat(z.int()),
  decidedBy: z.enum(DECIDERS).optional(),
  /** Its place, in a series of more than two. */
  rank: z.int().optional(),
  /** Its average, in a series that it played alone. */
  score: z.number().optional(),
});

/** What settles a series that must have a winner, if it is level. */
const tieBreak = z.object({
  /** How many games come before it. */
  after: z.int(),
  /** The most games that it has. */
  games: z.int(),
  /** Whether the total score is asked after those. */
  scoreDecides: z.boolean().optional(),
  /** The name of the better seed, who goes through if all else is level. */
  favourite: z.string(),
  /** Once the audience has seen it apply. */
  decidedBy: z.enum(DECIDERS).optional(),
});

/** A series, as far as the audience has seen it. The lists are by side. */
const shownSeries = z.object({
  id: z.string(),
  stage: z.string(),
  label: z.string(),
  /** Such as "Best of 3". */
  length: z.string(),
  names: bySeat(z.string()),
  gamesWon: bySeat(z.int()),
  /** What orders a series of more than two; or the total score of one who plays alone. */
  points: bySeat(z.number()).optional(),
  pastResults: bySeat(z.array(pastResult)),
  tieBreak: tieBreak.optional(),
  /** How each side's latest series in the contest ended, the oldest first. */
  form: bySeat(z.array(outcome)).optional(),
  /** Of two sides: how many of their earlier series each has won, and then how many were drawn. */
  headToHead: z.tuple([z.int(), z.int(), z.int()]).optional(),
});

/** The last rounds of a stage's bracket, or else the top of its table. */
const standings = z.object({
  stage: z.string(),
  bracket: z.array(bracketBox).nullable(),
  columns: z.array(z.string()).readonly(),
  // JSON turns a merit that is not finite into null, which must not stop a broadcast.
  rows: z.array(tableRow.extend({ merits: z.array(z.number().catch(0)).readonly() })),
});

/** A seat has failed to move since this turn: it is `late`, or out for good with this verdict. */
const trouble = z.object({ seat: seatNumber, turn: z.int(), cause: z.enum(['late', ...VERDICTS]) });

/** One of the champion's wins. Its replay is public, and the browser finds the moments in it. */
const reelGame = z.object({
  match: z.string(),
  /** Such as "Final, game 2". */
  label: z.string(),
  /** The side in seat 0. */
  first: seatNumber,
  /** By side. */
  names: bySeat(z.string()),
});

const gameSlide = z.object({
  kind: z.literal('game'),
  series: shownSeries,
  /** From 1. */
  number: z.int(),
  /** The side in seat 0. */
  first: seatNumber,
  /** How many seats after the sides' are taken by stand-ins, if any are. */
  standIns: z.int().optional(),
  /** A recording, rather than a game that is being played now. */
  premiere: z.boolean(),
  view: viewer,
  /** What became of this game after a server failed. */
  notice: z.string().optional(),
  troubles: z.array(trouble).optional(),
  /** Once its last turn has been shown. */
  result: matchResult.optional(),
  /** The side that has won the series with this game, or null if it has ended drawn. */
  seriesWinner: seatNumber.nullable().optional(),
});

/** What fills the picture: a game, or one of the things that are shown between games. */
const slide = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('off') }),
  // The server counts, as the viewer's clock may be wrong.
  z.object({ kind: z.literal('countdown'), seconds: z.number() }),
  z.object({ kind: z.literal('pairing'), series: shownSeries }),
  gameSlide,
  z.object({ kind: z.literal('standings'), standings: standings.optional() }),
  z.object({
    kind: z.literal('champion'),
    champion: teamName,
    reel: z.array(reelGame).optional(),
    standings: standings.optional(),
  }),
]);

/** With the id of the contest that has its images. */
const shownBrand = z.object({ ...brand.shape, contest: z.string() });

/** All that a broadcast shows, apart from the field. */
export const overlay = z.object({
  title: z.string(),
  game: z.string(),
  caption: z.string(),
  paused: z.boolean(),
  slide,
  /** The seconds for which the delay still holds back the next game. */
  startsIn: z.int().optional(),
  /** As they were before the series on air, for a page that shows the bracket throughout. */
  standings: standings.optional(),
  /** The teams and results are stand-ins. */
  rehearsal: z.boolean().optional(),
  brand: shownBrand.optional(),
});

export type PastResult = z.infer<typeof pastResult>;
export type Trouble = z.infer<typeof trouble>;
export type ReelGame = z.infer<typeof reelGame>;
export type ShownSeries = z.infer<typeof shownSeries>;
export type ShownBrand = z.infer<typeof shownBrand>;
export type Standings = z.infer<typeof standings>;
export type GameSlide = z.infer<typeof gameSlide>;
export type Slide = z.infer<typeof slide>;
export type Overlay = z.infer<typeof overlay>;
