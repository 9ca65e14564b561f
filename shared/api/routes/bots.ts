import { z } from 'zod';
import { botEvent, botProfile, botStanding, guestKey, listedBot } from '../online.ts';
import type { RouteTable } from '../route.ts';

export const BOT_ROUTES = {
  'GET /bots': {
    summary: 'List the bots that are online, then those with an owner that are not',
    access: 'anyone',
    answer: z.array(listedBot),
  },
  'GET /bots/:bot': {
    summary: "Read a bot's ratings and its latest matches",
    access: 'anyone',
    answer: botProfile,
  },
  'GET /leaderboards/:game': {
    summary: "List a game's rated bots, the best first",
    access: 'anyone',
    answer: z.array(botStanding),
  },
  'POST /bot-events': {
    summary: 'Read what has lately happened to your online bots, and to those that connected with a key',
    access: 'reader',
    changesNothing: true,
    body: z.strictObject({ key: guestKey.optional() }),
    answer: z.object({
      guests: z.boolean().describe('Whether this site lets bots in without a token.'),
      events: z.array(botEvent).describe('The latest first.'),
    }),
  },
} as const satisfies RouteTable;
