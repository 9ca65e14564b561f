import type { BROADCAST_ROUTES } from '../../../shared/api/routes/broadcast.ts';
import { MAX_IMAGE_BYTES } from '../../../shared/broadcast/brand.ts';
import { listedGames } from '../../../shared/games/index.ts';
import { keepEveryRound, readDesk, setDesk, viewDesk } from '../../broadcast/desk.ts';
import { addImage, readImage } from '../../broadcast/images.ts';
import { posterOf } from '../../broadcast/poster.ts';
import type { RelayGroup } from '../../broadcast/relay-group.ts';
import { changeContest, editContest, findContest, findStage, found } from '../../contest/contest.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

export function broadcastHandlers({ db, audience }: Services): Handlers<typeof BROADCAST_ROUTES> {
  /** Refuses an unknown contest. One that has an audience is known, so a crowd's arrival costs no queries. */
  const known = async (id: string): Promise<string> => (audience.has(id) ? id : (await findContest(db, id)).id);
  const tape = async (segment: number, { feed }: RelayGroup): Promise<{ content: Uint8Array }> => ({
    content: await feed.readSegment(segment),
  });

  return {
    'POST /contests/:contest/broadcast/join': async ({ params }) =>
      audience.join(audience.ofContest(await known(params.contest))),
    'GET /contests/:contest/broadcast/tape': async ({ params, query }) =>
      tape(query().take, audience.ofContest(await known(params.contest))),
    'POST /matches/:match/broadcast/join': async ({ params }) => audience.join(await audience.ofMatch(params.match)),
    'GET /matches/:match/broadcast/tape': async ({ params, query }) =>
      tape(query().take, await audience.ofMatch(params.match)),
    'POST /tv/join': () => audience.join(audience.ofTv()),
    'GET /tv/tape': ({ query }) => tape(query().take, audience.ofTv()),
    'POST /contests/:contest/images': async ({ params, file }) => {
      const contest = await known(params.contest);
      const bytes = await file(MAX_IMAGE_BYTES);
      const { brand } = (await readDesk(db, contest)).desk;
      return { id: await changeContest(db, contest, (change) => addImage(change, bytes, brand)) };
    },
    'GET /contests/:contest/images/:image': async ({ params, response }) => {
      const content = await readImage(db, params.contest, params.image);
      response.set({
        'Cache-Control': 'public, max-age=31536000, immutable',
        'Content-Security-Policy': "default-src 'none'; sandbox",
      });
      return { content };
    },
    'GET /games/:game/poster.png': ({ params }) => ({
      content: posterOf(
        found(
          listedGames().find(({ id }) => id === params.game),
          'game',
          params.game,
        ),
      ),
    }),
    'POST /contests/:contest/stages/:stage/keep': ({ params }) =>
      editContest(db, params.contest, (change) => keepEveryRound(change, findStage(change.contest, params.stage))),
    'GET /contests/:contest/desk': async ({ params: { contest } }) =>
      viewDesk(db, await known(contest), await audience.count(contest)),
    'PATCH /contests/:contest/desk': ({ params, body }) => {
      const changes = body();
      return changeContest(db, params.contest, (change) => setDesk(change, changes));
    },
  };
}
