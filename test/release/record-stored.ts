import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Visitor } from './product.ts';

const PASSWORD = 'a password for tests';
const TEAMS = ['Ångström', '@SUM(1)', "O'Clock, <b>", 'Зима'];
const SHORT_GAMES = {
  paintball: ['--set', 'turns=40'],
  tanks: [],
  pacghost: ['--set', 'turns=40'],
  codeside: ['--set', 'ticks=200'],
  battlecode: ['--set', 'rounds=60'],
};

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Has the product write one of everything that it stores into `folder`, beside what it then says of them. */
export async function recordStored(product, folder) {
  mkdirSync(join(folder, 'replays'), { recursive: true });
  const replays = {};
  for (const [game, flags] of Object.entries(SHORT_GAMES)) {
    const file = join(folder, 'replays', `${game}.replay`);
    const words = ['play', game, 'builtin:random', 'builtin:strong', '--seed', 5, '--replay', file, ...flags];
    const { turns, winner, seats } = await product.json(words);
    replays[game] = { turns, winner, scores: seats.map(({ score }) => score) };
    rmSync(`${file}.notes.json`, { force: true });
  }

  const words = 'tournament tanks builtin:idle builtin:strong builtin:random --seed 5'.split(' ');
  const tournament = { arguments: words, output: await product.json([...words, '--data', join(folder, 'tournament')]) };

  const data = join(folder, 'site');
  const server = await product.serve(['--data', data]);
  const site = await recordSite(product, server);
  await server.stop();
  // The backup is taken from a copy, as opening a database may fold its write-ahead log in.
  const copy = product.folder();
  for (const name of readdirSync(data)) {
    const bytes = readFileSync(join(data, name));
    writeFileSync(join(copy, name), bytes);
    writeFileSync(join(data, `${name}.gz`), gzipSync(bytes, { level: 9 }));
    rmSync(join(data, name));
  }
  await product.run(['backup', join(folder, 'site.backup'), '--data', copy]);
  const expected = { password: PASSWORD, replays, tournament, ...site };
  writeFileSync(join(folder, 'expected.json'), `${JSON.stringify(expected, null, 1)}\n`);
}

async function recordSite(product, { url, printed }) {
  const people = new Map([[null, new Visitor(url)]]);
  const signUp = async (name) => {
    await people.set(name, new Visitor(url)).get(name).ask('POST', 'accounts', { name, password: PASSWORD });
    return people.get(name);
  };
  const organiser = await signUp('organiser');
  await organiser.ask('POST', 'organisers', { key: (await printed(/organiser#key=(\w+)\n/))[1] });
  const stage = { start: 'manual', options: { turns: 8 } };
  const stages = [
    { ...stage, id: 'group', title: 'Group', format: 'round-robin' },
    { ...stage, id: 'final', title: 'Final', format: 'single-elimination', entrants: [{ from: 'group', top: 2 }] },
  ];
  await organiser.ask('POST', 'contests', { id: 'cup', definition: { title: 'Cup ☃', game: 'paintball', stages } });
  await organiser.ask('POST', 'contests/cup/announcements', { text: 'Two lines,\nand a "quotation".' });
  const map = await product.run(['map', 'generate', 'paintball', '--seed', 5]);
  await organiser.ask('POST', 'contests/cup/maps?name=Hidden.txt&secret=true', Buffer.from(map));
  await organiser.ask('PATCH', 'contests/cup/desk', { caption: 'Soon', pace: 2 });

  const asked = ['me', 'contests/cup/maps', 'contests/cup/desk'].map((route) => ['organiser', route]);
  const fetched = [[null, 'contests/cup/stages/group/standings.csv']];
  const [tokens, teams] = [{}, []];
  const kit = join(product.folder(), 'bot');
  await product.run(['new', 'paintball', 'python', kit]);
  for (const [at, name] of TEAMS.entries()) {
    const as = `member${at}`;
    const member = await signUp(as);
    teams.push((await member.ask('POST', 'contests/cup/teams', { name })).id);
    tokens[as] = (await member.ask('POST', 'me/tokens', { label: 'laptop' })).token;
    const { id } = await product.json(['submit', `${url}/contests/cup`, kit, '--token', tokens[as]]);
    asked.push([as, `teams/${teams[at]}`], [as, 'me/tokens'], [as, `submissions/${id}`]);
    fetched.push([as, `submissions/${id}/source`]);
  }
  await organiser.ask('PATCH', `contests/cup/teams/${teams[0]}`, { tags: ['school'] });
  const scrimmage = await people.get('member0').ask('POST', `teams/${teams[1]}/challenges`, {});
  const { games } = await organiser.waitFor(`series/${scrimmage.id}`, ({ status }) => status === 'done');
  fetched.push(['member0', `teams/${teams[0]}/logs/${games[0].id}`]);
  await organiser.ask('POST', 'contests/cup/stages/group/start');
  await organiser.waitFor('contests/cup', ({ stages: [group, final] }) => group.status === 'finished' && final.ready);

  const seats = [{ bot: 'builtin:random' }, { bot: 'builtin:strong' }];
  const casual = await organiser.ask('POST', 'matches', { game: 'tanks', seed: 5, tickMs: 0, seats });
  await organiser.waitFor(`matches/${casual.id}`, ({ status }) => status === 'finished');
  const { rows } = await organiser.ask('GET', 'contests/cup/stages/group/series');
  for (const { id } of [casual, ...rows.flatMap((series) => series.games)])
    fetched.push([null, `matches/${id}/replay`]);
  const pages = ['', '/teams', '/stages/group', '/stages/group/cross', '/stages/group/series'];
  const routes = ['contests', ...pages.map((page) => `contests/cup${page}`), `matches/${casual.id}`];
  asked.push(...[...routes, `series/${scrimmage.id}`].map((route) => [null, route]));

  const gather = (list, keep) =>
    Promise.all(list.map(async ([as, route]) => ({ as, route, ...keep(await people.get(as).ask('GET', route)) })));
  return {
    tokens,
    answers: await gather(asked, (answer) => ({ answer })),
    files: await gather(fetched, (bytes) => ({ sha256: sha256(bytes) })),
  };
}
