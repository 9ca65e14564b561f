import { type Request, Router } from 'express';
import { z } from 'zod';
import { label, readDefinition, slug } from '../../../shared/contest/definition.ts';
import { readSeed } from '../../../shared/game/random.ts';
import { newId } from '../../base/secret.ts';
import { type ContestTransaction, editContest, findContest, findStage, found } from '../../contest/contest.ts';
import { addMap, removeMap, uploadedMaps } from '../../contest/maps.ts';
import { applyStageAction, recordInAdvance, releaseSeries, voidSeries } from '../../contest/organiser-actions.ts';
import { removeContest } from '../../contest/removal.ts';
import { viewQueue } from '../../contest/reports/contests.ts';
import { loadSeries } from '../../contest/series/games.ts';
import { createContest, redefine } from '../../contest/setup.ts';
import { amendTeam, findTeam } from '../../contest/teams.ts';
import { MAX_MAP_BYTES } from '../../games/maps.ts';
import { flag, timestamp } from '../../store/database.ts';
import { bodyOf, bytesOf, fileName, queryOf, switchedOn } from '../requests.ts';
import type { Services } from './services.ts';

const creation = z.strictObject({
  id: slug,
  definition: z.unknown(),
  seed: z.union([z.number(), z.string()]).optional(),
});
const teamChanges = z
  .strictObject({
    name: label(40),
    tags: z.array(slug).max(20),
    status: z.enum(['active', 'withdrawn', 'disqualified']),
  })
  .partial();
const announcement = z.strictObject({
  text: z
    .string()
    .trim()
    .min(1, 'it is empty')
    .max(4000)
    .regex(/^[^\0]*$/, 'it has a control character'),
});

const RULINGS = { void: voidSeries, record: recordInAdvance, release: releaseSeries };

/** What organisers do. */
export function consoleRoutes({ db, gate, queue }: Services): Router {
  const routes = Router();
  const edit = async (
    request: Request<{ id: string }>,
    act: (change: ContestTransaction) => Promise<unknown>,
  ): Promise<object> => {
    await gate.organiser(request);
    await editContest(db, request.params.id, act);
    queue.nudge();
    return {};
  };

  routes.post('/contests', async (request, response) => {
    await gate.organiser(request);
    const { id, definition, seed } = bodyOf(request, creation);
    await createContest(db, id, readDefinition(definition), seed === undefined ? undefined : readSeed(seed));
    response.status(201).json({ id });
  });
  routes.delete('/contests/:id', async (request, response) => {
    response.json(await edit(request, removeContest));
  });
  routes.put('/contests/:id/definition', async (request, response) => {
    response.json(await edit(request, (change) => redefine(change, readDefinition(bodyOf(request, z.unknown())))));
  });
  routes.put('/contests/:id/paused', async (request, response) => {
    const pause = ({ db: inside, contest }: ContestTransaction): Promise<unknown> => {
      const { paused } = bodyOf(request, z.strictObject({ paused: z.boolean() }));
      return inside
        .updateTable('contests')
        .set({ paused: flag(paused) })
        .where('id', '=', contest.id)
        .execute();
    };
    response.json(await edit(request, pause));
  });
  for (const action of ['start', 'advance', 'close'] as const) {
    routes.post(`/contests/:id/stages/:stage/${action}`, async (request, response) => {
      response.json(
        await edit(request, (change) =>
          applyStageAction(change, findStage(change.contest, request.params.stage), action),
        ),
      );
    });
  }
  for (const ruling of ['void', 'record', 'release'] as const) {
    routes.post(`/contests/:id/series/:series/${ruling}`, async (request, response) => {
      const rule = async (change: ContestTransaction): Promise<void> => {
        const series = await loadSeries(change.db, request.params.series);
        await RULINGS[ruling](
          change,
          found(series?.contest === change.contest.id ? series : undefined, 'match', request.params.series),
        );
      };
      response.json(await edit(request, rule));
    });
  }
  routes.patch('/contests/:id/teams/:team', async (request, response) => {
    const amend = async (change: ContestTransaction): Promise<void> => {
      const team = await findTeam(change.db, request.params.team);
      await amendTeam(
        change,
        found(team.contest === change.contest.id ? team : undefined, 'team', team.id),
        bodyOf(request, teamChanges),
      );
    };
    response.json(await edit(request, amend));
  });

  routes.post('/contests/:id/announcements', async (request, response) => {
    const announce = ({ db: inside, contest }: ContestTransaction): Promise<unknown> => {
      const row = { id: newId(), contest: contest.id, created_at: timestamp(), ...bodyOf(request, announcement) };
      return inside.insertInto('announcements').values(row).execute();
    };
    response.status(201).json(await edit(request, announce));
  });
  routes.delete('/contests/:id/announcements/:note', async (request, response) => {
    const note = { contest: request.params.id, id: request.params.note };
    response.json(
      await edit(request, (change) =>
        change.db
          .deleteFrom('announcements')
          .where((is) => is.and(note))
          .execute(),
      ),
    );
  });

  routes.get('/contests/:id/maps', async (request, response) => {
    await gate.organiser(request);
    response.json(await uploadedMaps(db, (await findContest(db, request.params.id)).id));
  });
  routes.post('/contests/:id/maps', async (request, response) => {
    await gate.organiser(request);
    // Strict, as a misspelt `secret` would publish the map.
    const { name, secret } = queryOf(request, z.strictObject({ name: fileName.pipe(label(60)), secret: switchedOn }));
    const bytes = await bytesOf(request, response, MAX_MAP_BYTES);
    response
      .status(201)
      .json(await edit(request, (change) => addMap(change, name.replace(/(?<=.)\.\w+$/, ''), bytes, secret)));
  });
  routes.delete('/contests/:id/maps/:name', async (request, response) => {
    response.json(await edit(request, (change) => removeMap(change, request.params.name)));
  });
  routes.get('/contests/:id/queue', async (request, response) => {
    await gate.organiser(request);
    response.json(await viewQueue(db, (await findContest(db, request.params.id)).id, await queue.running()));
  });
  return routes;
}
