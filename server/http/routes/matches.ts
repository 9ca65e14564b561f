import type { MATCH_ROUTES } from '../../../shared/api/routes/matches.ts';
import { browserKit } from '../../kits/browser-kit.ts';
import type { BotCatalog } from '../../live/bot-catalog.ts';
import { CasualMatches } from '../../live/casual-matches.ts';
import { listGames } from '../../live/game-list.ts';
import { rulesScript, viewScript } from '../../live/game-scripts.ts';
import type { OnlineMatches } from '../../live/online/matches.ts';
import type { MatchRegistry } from '../../live/registry.ts';
import { linksTo } from '../links.ts';
import { bearerOf, originOf, visitorOf } from '../requests.ts';
import type { Handlers } from '../router.ts';

export function matchHandlers(
  registry: MatchRegistry,
  catalog: BotCatalog,
  online?: OnlineMatches,
): Handlers<typeof MATCH_ROUTES> {
  const casual = new CasualMatches(registry, catalog, online);
  return {
    'GET /games': () => listGames(catalog),
    'GET /games/:game/rules.js': async ({ params }) => ({ content: await rulesScript(registry.archive, params.game) }),
    'GET /games/:game/view.js': async ({ params }) => ({ content: await viewScript(registry.archive, params.game) }),
    'GET /games/:game/kit': ({ params }) => browserKit(params.game),
    'GET /matches': () => registry.list(),
    'POST /matches': async ({ body, request }) =>
      linksTo(await casual.start(body(), visitorOf(request)), originOf(request)),
    'GET /matches/:match': ({ params }) => registry.summary(params.match),
    'POST /matches/:match/join': ({ params, body, request }) => registry.join(params.match, body(), visitorOf(request)),
    'POST /matches/:match/resign': ({ params, body }) => registry.resign(params.match, body().token),
    'POST /matches/:match/rematch': async ({ params, body, request }) =>
      linksTo(await casual.rematch(params.match, body().token, visitorOf(request)), originOf(request)),
    'GET /matches/:match/replay': async ({ params: { match } }) => ({
      name: `${match}.replay`,
      content: await registry.replay(match),
    }),
    'GET /matches/:match/notes': ({ params, request }) => registry.notes(params.match, bearerOf(request) ?? ''),
    'GET /matches/:match/exchanges': ({ params, request }) => registry.exchanges(params.match, bearerOf(request) ?? ''),
  };
}
