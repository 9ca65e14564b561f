import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { beforeAll, describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { readPacket, splitParts, writePacket } from '../../../shared/broadcast/packet.ts';
import { pythonBot } from '../../support/bots.ts';
import { until } from '../../support/cli.ts';
import { contestant, contestOf, enterBots, newStore, openSite, stageIs } from '../../support/site.ts';
import { plain, sightsOf, watch } from '../../support/viewer.ts';

let store, site;

beforeAll(async () => {
  store = await newStore();
  site = await openSite(store);
});

/** A knockout that is kept for the broadcast, and its desk. */
async function knockout(id, { game = 'paintball', bots = ['strong', 'random'], ...stage }) {
  const stages = [{ id: 'cup', format: 'single-elimination', broadcast: 9, thirdPlace: false, ...stage }];
  await site.organiser.post('/contests', { id, seed: 1, definition: contestOf(stages, { game }) });
  const teams = await enterBots(store, id, bots);
  await site.organiser.post(`/contests/${id}/stages/cup/start`);
  const { held } = await site.organiser.sees(`/contests/${id}/desk`, (view) => expect(view.held).not.toEqual([]));
  await site.visitor.sees(`/contests/${id}/stages/cup`, ({ bracket }) => expect(bracket[0].series).toBeDefined());
  return {
    teams,
    series: held[0].id,
    desk: (changes) => site.organiser.ok('PATCH', `/contests/${id}/desk`, { breakSeconds: 0, ...changes }),
  };
}

/** All that the routes tell a visitor. */
async function publicKnowledge(id, { series, teams }) {
  const stage = `/contests/${id}/stages/cup`;
  const paths = [
    `/contests/${id}`,
    stage,
    `${stage}/cross`,
    `${stage}/series`,
    `${stage}/standings.csv`,
    `/series/${series}`,
  ];
  const answers = await Promise.all(
    [...paths, ...teams.flatMap((team) => [`/teams/${team}`, `/teams/${team}/series`]), '/matches'].map(
      site.visitor.get,
    ),
  );
  return answers.map((answer) => (answer.onAir === undefined ? answer : { ...answer, onAir: null }));
}

const storedGames = async (series) =>
  (await store.db()).selectFrom('games').select('id').where('series', '=', series).execute();

describe.concurrent('a live final reaches its audience turn for turn, and ends with the champion, in', () => {
  test.for([
    ['paintball', { turns: 30 }, 'all'],
    ['tanks', {}, 1],
    ['pacghost', { turns: 60 }, 0],
    ['codeside', { ticks: 400 }, 'all'],
    ['battlecode', { rounds: 60 }, 'public'],
  ])('%s', async ([game, options, view], { expect }) => {
    const { series, desk } = await knockout(game, { game, options, series: { maps: 1 }, bots: ['strong', 'idle'] });
    const viewer = await watch(site.url, game);
    await desk({ onAir: true, pace: 16, view });
    const { champion } = await viewer.slide(({ kind }) => kind === 'champion');
    const { games, teams, winner } = await site.visitor.get(`/series/${series}`);

    expect(champion).toEqual(teams[winner]);
    expect(games[0].result.seats.map(({ name }) => name).sort()).toEqual(['Team 1', 'Team 2']);
    expect(viewer.slides[0]).toMatchObject({
      kind: 'pairing',
      series: { label: 'Final', names: ['Team 1', 'Team 2'] },
    });
    expect(viewer.segments.map(({ slide }) => [slide.number, slide.premiere])).toEqual(
      games.map((_, at) => [at + 1, false]),
    );
    for (const [at, { id }] of games.entries())
      expect(plain(viewer.segments[at].sights)).toEqual(plain(await sightsOf(site.visitor, id, view)));
    await desk({ onAir: false });
    await viewer.slide(({ kind }) => kind === 'off');
  });
});

describe.concurrent('until a moment has been shown,', () => {
  test('no route gives away a live game, though it has been played to its end', async ({ expect }) => {
    const cup = await knockout('delayed', { options: { turns: 10 } });
    const before = await publicKnowledge('delayed', cup);
    const viewer = await watch(site.url, 'delayed');
    await cup.desk({ onAir: true, pace: 16, delaySeconds: 600 });
    await until(async () => expect(await storedGames(cup.series)).toHaveLength(1));
    await cup.desk({ caption: 'Any moment now' });
    await until(() => expect(viewer.overlay.caption).toBe('Any moment now'));

    expect(viewer.packets.flatMap(({ frames }) => frames)).toEqual([]);
    expect(JSON.stringify(viewer.slides)).not.toMatch(/result|seed"|reel/);
    const late = await watch(site.url, 'delayed');
    await late.slide(({ kind }) => kind === 'pairing');
    expect(late.packets[0].chances).toBeUndefined();
    late.room.send('pick', { series: cup.series, side: 1 });
    late.room.send('react', 'wow');
    await until(() => expect(viewer.cheers.at(-1).picks).toEqual([0, 1]));
    await until(() => expect(viewer.cheers.map(({ reactions }) => reactions)).toContainEqual({ wow: 1 }));
    expect(await publicKnowledge('delayed', cup)).toEqual(before);
    const [{ id }] = await storedGames(cup.series);
    for (const path of [`/matches/${id}`, `/matches/${id}/replay`])
      expect((await site.visitor.call('GET', path)).status).toBe(404);
    const takeOver = { from: { match: id, turn: 0 }, seats: [{ remote: true }, { remote: true }] };
    expect((await site.visitor.call('POST', '/matches', takeOver)).status).toBe(404);
    const log = await site.visitor.get(`/contests/delayed/broadcast/tape?take=${viewer.packets.at(-1).segment}`);
    expect(splitParts(log).flatMap((packet) => readPacket(packet).frames)).toEqual([]);

    await cup.desk({ delaySeconds: 0 });
    const { reel } = await viewer.slide(({ kind }) => kind === 'champion');
    expect(reel[0]).toEqual({ match: id, label: 'Final, game 1', first: 0, names: ['Team 1', 'Team 2'] });
    expect((await site.visitor.call('GET', `/matches/${id}/replay`)).status).toBe(200);
  });

  test('a recorded match is a secret, and is then shown as a premiere, a game at a time', async ({ expect }) => {
    const cup = await knockout('recorded', {
      options: { turns: 10 },
      series: { bestOf: 3 },
      bots: ['strong', 'strong', 'idle', 'idle'],
    });
    const before = await publicKnowledge('recorded', cup);
    await site.organiser.post(`/contests/recorded/series/${cup.series}/record`);
    await site.organiser.sees('/contests/recorded/desk', ({ held }) => expect(held[0].recording).toBe('ready'));
    expect(await publicKnowledge('recorded', cup)).toEqual(before);

    const viewer = await watch(site.url, 'recorded');
    await cup.desk({ onAir: true, auto: false, queue: [cup.series], pace: 16, breakSeconds: 1 });
    await viewer.slide(({ result }) => result);
    expect(viewer.segments[0].slide.premiere).toBe(true);
    await viewer.slide(({ seriesWinner }) => seriesWinner === 0);

    const { held } = await site.organiser.sees('/contests/recorded/desk', (view) => expect(view.showing).toBeNull());
    await site.organiser.post(`/contests/recorded/series/${held[0].id}/release`);
    await stageIs(site.visitor, 'recorded', 'cup', { played: 2, pairings: 3 });
    await cup.desk({ auto: true });
    const { series } = await viewer.slide((slide) => slide.series?.label === 'Final');
    expect(series.pastResults[0]).toEqual([
      { label: 'Semi-final', opponent: 'Team 4', outcome: 'won', gamesWon: [2, 0] },
    ]);
    expect(series).toMatchObject({ form: [['won'], ['won']], headToHead: [0, 0, 0] });
  });

  test('a crash is not announced, and then is, with its turn', async ({ expect }) => {
    const stages = [{ id: 'cup', format: 'single-elimination', broadcast: 1, options: { turns: 45 } }];
    await site.organiser.post('/contests', { id: 'crash', definition: contestOf(stages) });
    await enterBots(store, 'crash', ['idle']);
    const finalist = await contestant(site.url, 'crash', 'cy');
    await finalist.submit('bot.py', pythonBot({ each: 'if turn == 40: sys.exit(1)\nreply()' }));
    await site.organiser.post('/contests/crash/stages/cup/start');
    const isCrash = ({ cause }) => cause === 'crashed';
    let heard;
    const viewer = await watch(site.url, 'crash', ({ overlay, turn }) => {
      const crash = overlay.slide.troubles?.find(isCrash);
      heard ??= crash && { ...crash, shown: turn() };
    });
    await site.organiser.ok('PATCH', '/contests/crash/desk', { onAir: true, pace: 16, breakSeconds: 0 });
    await viewer.slide(({ troubles }) => troubles?.some(isCrash));
    expect(heard.turn).toBeGreaterThan(40);
    expect(heard.shown).toBeGreaterThanOrEqual(heard.turn);
    await site.organiser.ok('PATCH', '/contests/crash/desk', { onAir: false });
  });

  test("a finalist can neither challenge its rival nor take a seat against the rival's bot", async ({ expect }) => {
    const stages = [{ id: 'cup', format: 'single-elimination', broadcast: 1, options: { turns: 6 } }];
    await site.organiser.post('/contests', { id: 'rivals', definition: contestOf(stages) });
    const [rival] = await enterBots(store, 'rivals', ['idle']);
    const finalist = await contestant(site.url, 'rivals', 'ann');
    await finalist.submit('bot.py', pythonBot());
    await site.organiser.post('/contests/rivals/stages/cup/start');
    const { held } = await site.organiser.sees('/contests/rivals/desk', (view) => expect(view.held).toHaveLength(1));

    for (const route of ['challenges', 'play']) {
      expect(await finalist.call('POST', `/teams/${rival}/${route}`, {})).toMatchObject({
        status: 409,
        body: { error: expect.stringMatching(/kept for the broadcast/) },
      });
    }
    await site.organiser.post(`/contests/rivals/series/${held[0].id}/release`);
    await stageIs(site.visitor, 'rivals', 'cup', { status: 'finished' });
    await finalist.post(`/teams/${rival}/challenges`);
  });

  test('the desk counts down, pauses and changes the view, and a late joiner sees the current turn at once', async ({
    expect,
  }) => {
    const { desk } = await knockout('desk', { options: { turns: 1000 } });
    const early = await watch(site.url, 'desk');
    await desk({ onAir: true, pace: 4, startsAt: '2100-01-01T00:00:00Z' });
    await early.slide(({ kind }) => kind === 'countdown');
    await desk({ startsAt: null });
    await until(() => expect(early.turn()).toBeGreaterThan(5));
    await desk({ paused: true });
    await until(() => expect(early.overlay.paused).toBe(true));

    const late = await watch(site.url, 'desk');
    await until(() => expect(late.packets).toHaveLength(1));
    expect(late.segments[0].sights).toEqual(early.segments[0].sights.slice(-1));
    await desk({ view: 0 });
    await late.slide(({ view }) => view === 0);
    expect(late.turn()).toBe(early.segments[0].sights.at(-1).turn);
    await until(() => expect([early.viewerCount, late.viewerCount]).toEqual([2, 2]));
    await desk({ skip: true });
    await late.slide(({ kind }) => kind === 'standings');
    expect(await site.organiser.get('/contests/desk/desk')).toMatchObject({
      desk: { auto: false },
      showing: null,
      held: [{ label: 'Final' }],
    });
  });
});

describe('an audience', () => {
  /** A socket in a relay, without the SDK. */
  async function rawViewer(contest) {
    const { processId, roomId, sessionId } = await site.visitor.post(`/contests/${contest}/broadcast/join`);
    const socket = new WebSocket(`${site.url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
    const packets = [];
    socket.on('message', (data) => {
      if (data[0] === 10) socket.send(Buffer.of(10));
      if (data[0] === 17) packets.push(readPacket(data.subarray(8)));
    });
    await once(socket, 'message');
    return { socket, packets, roomId };
  }

  test('of hundreds behind one address is spread over relays, and only one that floods is thrown out', async () => {
    const { desk } = await knockout('school', {});
    const viewers = await Promise.all(Array.from({ length: 300 }, () => rawViewer('school')));
    expect(new Set(viewers.map(({ roomId }) => roomId)).size).toBe(3);
    const [flooder, ...others] = viewers;
    for (let message = 0; message < 100; message++) flooder.socket.send(Buffer.of(13, 0xa1, 0x78));
    await once(flooder.socket, 'close');
    await desk({ onAir: true, auto: false, caption: 'Welcome' });
    await until(() =>
      expect(others.filter(({ packets }) => packets.at(-1)?.overlay.caption !== 'Welcome')).toEqual([]),
    );
    for (const { socket } of others) socket.terminate();
  });

  test('member who stalls is passed over, and then resynced without a gap or a corrupt packet', async () => {
    const { desk } = await knockout('stall', {});
    await desk({});
    const [steady, stalled] = [await rawViewer('stall'), await rawViewer('stall')];
    const db = await store.db();
    // Packets far larger than a game's, to get past the kernel's buffers.
    const frame = randomBytes(2 ** 21);
    let seq = 0;
    const transmit = async () => {
      const packet = (opens, frames) => Buffer.from(writePacket({ seq, segment: 1, opens, frames }));
      seq++;
      await db
        .insertInto('tape')
        .values({ contest: 'stall', seq, take: 1, packet: packet(false, [frame]), fixture: '', moves: '[]' })
        .execute();
      await db
        .updateTable('broadcasts')
        .set({ seq, keyframe: packet(true, []) })
        .where('contest', '=', 'stall')
        .execute();
    };
    const delivered = () => until(() => expect(steady.packets.at(-1)?.seq).toBe(seq));
    await transmit().then(delivered);
    stalled.socket.pause();
    for (let burst = 0; burst < 3; burst++) {
      for (let packet = 0; packet < 3; packet++) await transmit();
      await delivered();
    }
    stalled.socket.resume();
    await until(async () => {
      await transmit().then(delivered);
      expect(stalled.packets.filter(({ opens }) => opens)).toHaveLength(2);
    });

    expect(stalled.packets.length).toBeLessThan(seq);
    stalled.packets.forEach((packet, at) => {
      expect(packet.opens || (packet.seq === stalled.packets[at - 1].seq + 1 && frame.equals(packet.frames[0]))).toBe(
        true,
      );
    });
  });
});
