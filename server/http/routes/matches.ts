import { Router } from 'express';

import { type GameSummary, joinRequest, matchRequest } from '../../../shared/api/matches.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { allGames } from '../../../shared/games/index.ts';
import { LIMITS } from '../../base/limits.ts';
import { shippedMaps } from '../../games/maps.ts';
import type { BotCatalog } from '../../live/bot-catalog.ts';
import { planMatch } from '../../live/plan.ts';
import type { MatchRegistry } from '../../live/registry.ts';
import { linksTo } from '../links.ts';
import { bearerOf, bodyOf, originOf, throttle, visitorOf } from '../requests.ts';

export function matchRoutes(registry: MatchRegistry, catalog: BotCatalog): Router {
  const routes = Router();

  routes.get('/games', (_request, response) => {
    response.json(allGames.map((game) => summarise(game, catalog)));
  });
  routes.get('/matches', async (_request, response) => {
    response.json(await registry.list());
  });
  routes.post('/matches', throttle(LIMITS.newMatchesPerMinute, 'matches'), async (request, response) => {
    const match = await registry.host(await planMatch(bodyOf(request, matchRequest), catalog), visitorOf(request));
    response.status(201).json(linksTo(match, originOf(request)));
  });
  routes.get('/matches/:id', async (request, response) => {
    response.json(await registry.summary(request.params.id));
  });
  routes.post('/matches/:id/join', async (request, response) => {
    response.json(await registry.join(request.params.id, bodyOf(request, joinRequest), visitorOf(request)));
  });
  routes.get('/matches/:id/replay', async (request, response) => {
    const replay = await registry.replay(request.params.id);
    response.attachment(`${request.params.id}.replay`).type('application/gzip').send(Buffer.from(replay));
  });
  routes.get('/matches/:id/notes', (request, response) => {
    response.json(registry.notes(request.params.id, bearerOf(request) ?? ''));
  });
  return routes;
}

function summarise(game: Game, catalog: BotCatalog): GameSummary {
  const { id, title, tagline, sides, options, tickMs } = game;
  const maps = shippedMaps(game).map(({ name }) => name);
  return {
    id,
    title,
    tagline,
    sides,
    options,
    tickMs,
    maps,
    bots: catalog.names(game),
    realTime: game.pilot !== undefined,
  };
}
