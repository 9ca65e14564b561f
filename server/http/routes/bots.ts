import type { BOT_ROUTES } from '../../../shared/api/routes/bots.ts';
import { listedGame } from '../../../shared/games/index.ts';
import { accountHolder, keyHolder } from '../../live/online/applicant.ts';
import { readEvents } from '../../live/online/events.ts';
import { leaderboard, profile, standings } from '../../live/online/profiles.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

export function botHandlers({ db, online }: Services): Handlers<typeof BOT_ROUTES> {
  return {
    'GET /bots': async () =>
      (await standings(db)).map(({ name, game, online, playing, rating }) => ({ name, game, online, playing, rating })),
    'GET /bots/:bot': ({ params }) => profile(db, params.bot),
    'GET /leaderboards/:game': ({ params }) => leaderboard(db, listedGame(params.game).id),
    'POST /bot-events': async ({ person, body }) => {
      const { key } = body();
      const readers = [...(person ? [accountHolder(person.id)] : []), ...(key ? [keyHolder(key)] : [])];
      return { guests: online.hub.allowsGuests, events: await readEvents(db, readers) };
    },
  };
}
