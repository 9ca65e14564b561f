import { ACCOUNT_ROUTES } from './accounts.ts';
import { BOT_ROUTES } from './bots.ts';
import { BROADCAST_ROUTES } from './broadcast.ts';
import { CONSOLE_ROUTES } from './console.ts';
import { CONTEST_ROUTES } from './contests.ts';
import { MARKING_ROUTES } from './marking.ts';
import { MATCH_ROUTES } from './matches.ts';
import { PEOPLE_ROUTES } from './people.ts';
import { SERVER_ROUTES } from './server.ts';
import { TEAM_ROUTES } from './teams.ts';

/** The routes that only `serve` has. The small servers of `play` and `view` have the others too. */
export const SITE_ROUTES = {
  ...ACCOUNT_ROUTES,
  ...BOT_ROUTES,
  ...CONTEST_ROUTES,
  ...TEAM_ROUTES,
  ...CONSOLE_ROUTES,
  ...MARKING_ROUTES,
  ...PEOPLE_ROUTES,
  ...BROADCAST_ROUTES,
};

export const ROUTES = { ...SERVER_ROUTES, ...MATCH_ROUTES, ...SITE_ROUTES };

export const ROUTES_BY_TOPIC = {
  Server: SERVER_ROUTES,
  Matches: MATCH_ROUTES,
  Bots: BOT_ROUTES,
  Accounts: ACCOUNT_ROUTES,
  Contests: CONTEST_ROUTES,
  Teams: TEAM_ROUTES,
  Console: CONSOLE_ROUTES,
  Marking: MARKING_ROUTES,
  People: PEOPLE_ROUTES,
  Broadcast: BROADCAST_ROUTES,
};

export type Routes = typeof ROUTES;
export type RouteName = keyof Routes;
