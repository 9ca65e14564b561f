import { beforeAll, describe, expect, test } from 'vitest';
import { cleanPng, writePng } from '../../../server/broadcast/png.ts';
import { until } from '../../support/cli.ts';
import { socketBot } from '../../support/server.ts';
import { contestOf, enterBots, newStore, openSite, SHORT, stageIs } from '../../support/site.ts';
import { plain, sightsOf, watch } from '../../support/viewer.ts';

let store, site;

beforeAll(async () => {
  store = await newStore();
  site = await openSite(store);
});

async function contest(id, stages, bots, more) {
  await site.organiser.post('/contests', { id, seed: 1, definition: contestOf(stages, more) });
  await enterBots(store, id, bots);
  const path = `/contests/${id}`;
  const desk = (changes) => site.organiser.ok('PATCH', `${path}/desk`, { breakSeconds: 0, pace: 16, ...changes });
  const sees = (check) => site.organiser.sees(`${path}/desk`, check);
  /** Waits for the desk to offer a button, and presses it. */
  async function press(label) {
    const offered = ({ waits }) => waits.flatMap(({ actions }) => actions).find((action) => action.label === label);
    const { kind, stage, changes } = offered(await sees((view) => expect(offered(view), label).toBeDefined()));
    await (kind === 'desk' ? desk(changes) : site.organiser.post(`${path}/stages/${stage}/${kind}`));
  }
  return { path, desk, sees, press };
}

const CUP = { id: 'cup', format: 'single-elimination', thirdPlace: false, broadcast: 9, start: 'auto', ...SHORT };
const MANUAL_CUP = { ...CUP, start: 'manual' };

const IDLE = 'idle\n'.repeat(4);

describe.concurrent('without a contest on air,', () => {
  test('a rehearsal runs the whole show with stand-ins, plays nothing real, and ends off air', async ({ expect }) => {
    const { path, desk, press, sees } = await contest('dry', [MANUAL_CUP], ['strong', 'idle']);
    await press('Start cup');
    await sees(({ held }) => expect(held).toHaveLength(1));
    const viewer = await watch(site.url, 'dry');
    await desk({ rehearsal: true });
    const { champion, standings } = await viewer.slide(({ kind }) => kind === 'champion');
    const { slots, winner } = standings.bracket[2];
    expect([viewer.segments.length, slots[winner].name]).toEqual([3, champion.name]);
    const overlays = viewer.packets.flatMap(({ overlay }) => overlay ?? []);
    expect(overlays.filter(({ rehearsal }) => !rehearsal)).toEqual([]);
    expect(JSON.stringify(overlays)).not.toContain('Team ');

    await desk({ rehearsal: false });
    await viewer.slide(({ kind }) => kind === 'off');
    expect(await site.organiser.get(`${path}/desk`)).toMatchObject({
      desk: { onAir: false },
      showing: null,
      held: [{ recording: 'none' }],
    });
    await desk({ onAir: true, auto: false });
    expect((await site.organiser.call('PATCH', `${path}/desk`, { rehearsal: true })).status).toBe(409);
  });

  test('/tv fills an empty site with built-in bots, and gives way to a live match, which it shows in the fog', async ({
    expect,
  }) => {
    const tv = await watch(site.url, '/tv/join');
    await tv.slide(({ kind, series }) => kind === 'game' && series.label === 'Built-in bots');
    expect(await site.visitor.get('/matches')).toEqual([]);

    const seats = [{ remote: true, name: 'Ann' }, { bot: 'builtin:strong' }];
    const match = await site.visitor.post('/matches', {
      game: 'paintball',
      options: { turns: 8 },
      tickMs: 0,
      moveMs: 60_000,
      seats,
    });
    let isWatched = false;
    const ann = socketBot(match.seats[0].botUrl, () => (isWatched ? IDLE : undefined));
    const own = await watch(site.url, `/matches/${match.id}/broadcast/join`);
    const isAnns = ({ kind, series }) => kind === 'game' && series.names[0] === 'Ann';
    expect([(await tv.slide(isAnns)).view, (await own.slide(isAnns)).view]).toEqual(['public', 'public']);
    isWatched = true;
    ann.socket.send(IDLE);
    await own.slide(({ result }) => result);
    expect(plain(own.segments[0].sights)).toEqual(plain(await sightsOf(site.visitor, match.id, 'public')));

    await tv.slide((slide) => isAnns(slide) && slide.premiere && slide.view === 'all');
    await Promise.all([tv.room.leave(), own.room.leave()]);
    expect((await site.visitor.call('POST', '/matches/none/broadcast/join', {})).status).toBe(404);
  });
});

describe('the desk', () => {
  test.concurrent('leads from an open qualification to the champion by its own buttons, and nothing is played unseen', async ({
    expect,
  }) => {
    const qualification = { id: 'open', format: 'continuous-round-robin', ...SHORT };
    const cup = { ...CUP, entrants: [{ from: 'open' }], broadcast: 1, roundByRound: true, awaitsDesk: true };
    const { path, desk, press, sees } = await contest(
      'led',
      [qualification, { ...cup, extraGames: 0 }],
      ['idle', 'idle', 'idle'],
    );
    const viewer = await watch(site.url, 'led');
    await desk({});
    await press('Close open');
    await stageIs(site.visitor, 'led', 'cup', { nextRound: 1, played: 0 });
    expect((await site.visitor.get(`${path}/stages/cup/series`)).rows).toEqual([]);
    await press('Keep every round for the broadcast');
    await press('Begin the broadcast');
    await press('Start round 2');
    await viewer.slide(({ kind }) => kind === 'champion');
    const pairings = viewer.slides.filter(({ kind }) => kind === 'pairing');
    expect([...new Set(pairings.map(({ series }) => series.label))]).toEqual(['Semi-final', 'Final']);

    await desk({ exhibition: { guest: 'Ann' } });
    const { link } = (await sees((view) => expect(view.desk.exhibition.link).toBeDefined())).desk.exhibition;
    const [, match, token] = link.match(/^\/matches\/(.+)#token=(.+)$/);
    socketBot(`${site.url.replace('http', 'ws')}/bots/paintball/${match}/${token}`, () => IDLE);
    const ending = await viewer.slide(({ series, result }) => series?.stage === 'Exhibition' && result);
    expect([ending.view, ending.series.names[0]]).toEqual([0, 'Ann']);
    expect(JSON.stringify(viewer.packets.map(({ overlay }) => overlay))).not.toContain(token);
  });

  test.concurrent('plays the next game during the delay, and names the tie-break that settles a level series', async ({
    expect,
  }) => {
    const { path, desk, press, sees } = await contest(
      'level',
      [{ ...MANUAL_CUP, series: { bestOf: 1 } }],
      ['idle', 'idle'],
    );
    const [viewer, tv] = [await watch(site.url, 'level'), await watch(site.url, '/tv/join')];
    await press('Start cup');
    const [{ id }] = (await sees(({ held }) => expect(held).toHaveLength(1))).held;
    await desk({ onAir: true, delaySeconds: 600 });
    const games = (await store.db()).selectFrom('games').select('shown').where('series', '=', id);
    await until(async () => expect(await games.execute()).toEqual([{ shown: 0 }, { shown: 0 }, { shown: 0 }]));
    await until(() => expect(viewer.overlay.startsIn).toBeGreaterThan(300));
    expect(viewer.overlay.slide.series.tieBreak).toEqual({
      after: 1,
      games: 2,
      scoreDecides: true,
      favourite: expect.any(String),
    });
    expect(viewer.segments).toEqual([]);
    expect((await site.visitor.get(`/series/${id}`)).games).toEqual([]);
    await tv.slide(({ series }) => series?.stage === 'cup');
    await tv.room.leave();

    await press('Drop the delay');
    const { number, series } = await viewer.slide(({ seriesWinner }) => seriesWinner !== undefined);
    expect([number, series.tieBreak.decidedBy]).toEqual([3, 'seed']);
    await site.visitor.sees(`${path}/stages/cup`, ({ bracket }) => expect(bracket[0].decidedBy).toBe('seed'));
    expect(await site.visitor.get(`/series/${id}`)).toMatchObject({ decidedBy: 'seed' });
  });
});

describe('a logo and a shared link', () => {
  const png = writePng(2, 2, Buffer.alloc(12, 200));
  const pageOf = async (path) => (await fetch(site.url + path)).text();

  test.for([
    ['a drawing that may hold scripts', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), /not a PNG/],
    ['an empty file', Buffer.alloc(0), /not a PNG/],
    ['a file that is cut short', png.subarray(0, -5), /cut short/],
    ['a huge image', writePng(3000, 1, Buffer.alloc(9000)), /3000 by 1 pixels/],
  ])('%s is refused', ([, file, why]) => {
    expect(() => cleanPng(file, 2048)).toThrow(why);
  });

  test("an upload is served as the picture alone, and becomes the link's", async () => {
    const title = '<b>"Cup" $& co';
    const { path, desk } = await contest('branded', [MANUAL_CUP], [], { title });
    const { id } = await site.organiser.post(`${path}/images`, Buffer.concat([png, Buffer.from('<p>more')]));
    const { headers, body } = await site.visitor.call('GET', `${path}/images/${id}`);
    expect([headers.get('content-type'), headers.get('x-content-type-options'), body]).toEqual([
      'image/png',
      'nosniff',
      png,
    ]);
    for (const brand of [{ logo: 'none' }, { accent: 'red; top: 0' }])
      expect((await site.organiser.call('PATCH', `${path}/desk`, { brand })).status).toBe(400);
    await desk({ brand: { logo: id } });
    const page = await pageOf('/live/branded');
    expect(page).toContain('<meta property="og:title" content="&#60;b&#62;&#34;Cup&#34; $&#38; co" />');
    expect(page).toContain(`<meta property="og:image" content="${site.url}/api${path}/images/${id}" />`);
  });

  test("a finished match's link names its players and not its winner", async () => {
    const seats = [{ bot: 'builtin:strong' }, { bot: 'builtin:idle' }];
    const { id } = await site.visitor.post('/matches', { game: 'paintball', ...SHORT, tickMs: 0, seats });
    await site.visitor.sees(`/matches/${id}`, ({ result }) => expect(result).not.toBeNull());
    const contents = [...(await pageOf(`/replays/${id}`)).matchAll(/og:(?:title|description|image)" content="(.*)"/g)];
    expect(contents.map(([, content]) => content)).toEqual([
      'Strong bot v Idle bot',
      expect.stringMatching(/^Watch this match of Paintball\D*$/),
      `${site.url}/api/games/paintball/poster.png`,
    ]);
    const poster = await site.visitor.get('/games/paintball/poster.png');
    expect(cleanPng(poster, 1200).equals(poster)).toBe(true);
    expect(await pageOf('/live/nowhere')).not.toContain('og:title');
  });
});
