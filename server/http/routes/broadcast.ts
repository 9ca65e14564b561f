import { Router } from 'express';
import { z } from 'zod';
import { deskChanges } from '../../../shared/broadcast/desk.ts';
import { setDesk, viewDesk } from '../../broadcast/desk.ts';
import { changeContest, findContest } from '../../contest/contest.ts';
import { bodyOf, queryOf } from '../requests.ts';
import type { Services } from './services.ts';

export function broadcastRoutes({ db, gate, audience }: Services): Router {
  const routes = Router();
  const known = async (id: string): Promise<string> => (audience.has(id) ? id : (await findContest(db, id)).id);

  // Not limited by address, as a whole school may share one.
  routes.post('/contests/:id/broadcast/join', async (request, response) => {
    response.json(await audience.join(await known(request.params.id)));
  });
  routes.get('/contests/:id/broadcast/tape', async (request, response) => {
    const { take } = queryOf(request, z.object({ take: z.coerce.number().pipe(z.int32()) }));
    response
      .type('application/octet-stream')
      .send(Buffer.from(await audience.readSegment(await known(request.params.id), take)));
  });
  routes.get('/contests/:id/desk', async (request, response) => {
    await gate.organiser(request);
    const id = await known(request.params.id);
    response.json(await viewDesk(db, id, await audience.count(id)));
  });
  routes.patch('/contests/:id/desk', async (request, response) => {
    await gate.organiser(request);
    const changes = bodyOf(request, deskChanges);
    await changeContest(db, request.params.id, (change) => setDesk(change, changes));
    response.json({});
  });
  return routes;
}
