import { z } from 'zod';
import { plural } from '../base/text.ts';
import { matchResult } from '../replay/result.ts';
import { matchSummary } from './matches.ts';

export const ONLINE_PATH = '/api/bots/online';
/** What stands before an online bot's name in a seat of a match request. */
export const ONLINE_PREFIX = 'online:';
/** A text message to a seat's address that begins so is for the bot's log, and is no part of a reply. */
export const LOG_PREFIX = '#log ';

export const guestKey = z.string().regex(/^[\w-]{16,100}$/, 'a key has 16 to 100 letters, digits, "-" and "_"');

const seatOfMatch = z.object({ id: z.string(), seat: z.int() });
const offer = seatOfMatch.extend({ game: z.string(), names: z.array(z.string()), series: z.string().optional() });

/** A seat, with the path of its address. The host in front depends on how the bot reached the site. */
export const seatOffer = offer.extend({ path: z.string() });
/** A match that was called off, or whose result is `held` for a broadcast, has an `error` in place of a result. */
export const matchEnding = z.object({
  result: matchResult.nullable(),
  error: z.string().optional(),
  held: z.literal(true).optional(),
});

/** What the server sends to an online bot. */
export const onlineMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready'), name: z.string() }),
  offer.extend({ type: z.literal('match'), botUrl: z.string() }),
  seatOfMatch.extend({ type: z.literal('result'), ...matchEnding.shape }),
  z.object({ type: z.literal('error'), error: z.string() }),
]);

const rating = z.int().nullable().describe('Null for a guest, and before the first rated match.');

export const listedBot = z
  .object({
    name: z.string(),
    game: z.string(),
    online: z.boolean(),
    playing: z.int().describe("How many matches it is in, apart from contests' games."),
    rating,
  })
  .meta({ id: 'Bot' });

export const botStanding = listedBot
  .extend({
    owner: z.string().nullable().describe("The name of its owner's account, or null for a guest."),
    provisional: z.boolean().describe('Whether it has played too few rated matches to be sure of its rating.'),
    wins: z.int(),
    draws: z.int(),
    losses: z.int(),
  })
  .meta({ id: 'BotStanding' });

export const botProfile = z
  .object({
    name: z.string(),
    games: z.array(botStanding),
    recent: z.array(
      z.object({
        match: matchSummary,
        seat: z.int(),
        change: z.int().nullable().describe('What the match did to its rating.'),
        unrated: z.string().nullable().describe('Why the match was not rated.'),
      }),
    ),
  })
  .meta({ id: 'BotProfile' });

export const botEvent = z
  .object({
    id: z.string(),
    at: z.string(),
    name: z.string(),
    kind: z.enum(['news', 'problem']),
    text: z.string(),
    match: z.string().nullable(),
    series: z.string().optional().describe("For a contest's game, the id of its series."),
    token: z
      .string()
      .nullable()
      .describe("The token of the bot's seat, which opens its sight, its log and its exchanges."),
  })
  .meta({ id: 'BotEvent' });

export const exchange = z
  .object({
    turn: z.int(),
    sent: z.string().describe('The start of what the bot sent in that turn. Bytes are written in hexadecimal.'),
    problems: z.array(z.string()).describe('Why the server or the rules refused it, or a part of it.'),
  })
  .meta({ id: 'Exchange' });

export type SeatOffer = z.infer<typeof seatOffer>;
export type MatchEnding = z.infer<typeof matchEnding>;
export type OnlineMessage = z.infer<typeof onlineMessage>;
export type ListedBot = z.infer<typeof listedBot>;
export type BotStanding = z.infer<typeof botStanding>;
export type BotProfile = z.infer<typeof botProfile>;
export type BotEvent = z.infer<typeof botEvent>;
export type Exchange = z.infer<typeof exchange>;

/** How a match went for one seat, in sentences. */
export function describeEnding({ result, error, held }: MatchEnding, seat: number): string {
  if (held) return `It is over. ${error}`;
  if (!result) return `It was called off. ${error}`;
  const { rank, verdict, why, skipped, alerts } = result.seats[seat];
  const outcome = result.winner === seat ? 'Won' : rank === 1 ? 'Drew' : 'Lost';
  const sentences = [
    `${result.seats.length === 1 ? 'Finished' : outcome} after ${plural(result.turns, 'turn')}.`,
    verdict !== 'ok' && `Its verdict was ${verdict}, because ${why}.`,
    skipped > 0 && `It was late ${plural(skipped, 'time')}.`,
    alerts > 0 && `The rules cancelled ${plural(alerts, 'command')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
