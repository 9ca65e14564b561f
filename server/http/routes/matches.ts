import type { MATCH_ROUTES } from '../../../shared/api/routes/matches.ts';
import type { BotCatalog } from '../../live/bot-catalog.ts';
import { listGames } from '../../live/game-list.ts';
import { rulesScript, viewScript } from '../../live/game-scripts.ts';
import type { OnlineMatches } from '../../live/online/matches.ts';
import { planMatch } from '../../live/plan.ts';
import type { MatchRegistry } from '../../live/registry.ts';
import { linksTo } from '../links.ts';
import { bearerOf, originOf, visitorOf } from '../requests.ts';
import type { Handlers } from '../router.ts';

export function matchHandlers(
  registry: MatchRegistry,
  catalog: BotCatalog,
  online?: OnlineMatches,
): Handlers<typeof MATCH_ROUTES> {
  return {
    'GET /games': () => listGames(catalog),
    'GET /games/:game/rules.js': async ({ params }) => ({ content: await rulesScript(registry.archive, params.game) }),
    'GET /games/:game/view.js': async ({ params }) => ({ content: await viewScript(registry.archive, params.game) }),
    'GET /matches': () => registry.list(),
    'POST /matches': async ({ body, request }) => {
      const [wanted, visitor] = [body(), visitorOf(request)];
      const match = await (online?.challenge(wanted, visitor) ??
        registry.host(await planMatch(wanted, catalog), visitor));
      return linksTo(match, originOf(request));
    },
    'GET /matches/:match': ({ params }) => registry.summary(params.match),
    'POST /matches/:match/join': ({ params, body, request }) => registry.join(params.match, body(), visitorOf(request)),
    'GET /matches/:match/replay': async ({ params: { match } }) => ({
      name: `${match}.replay`,
      content: await registry.replay(match),
    }),
    'GET /matches/:match/notes': ({ params, request }) => registry.notes(params.match, bearerOf(request) ?? ''),
    'GET /matches/:match/exchanges': ({ params, request }) => registry.exchanges(params.match, bearerOf(request) ?? ''),
  };
}
