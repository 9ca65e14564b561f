import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { observeBroadcast } from './broadcast.ts';
import { Caller } from './caller.ts';
import { EVERY_FIELD } from './definition.ts';
import { Facts } from './facts.ts';

const PASSWORD = 'a password for tests';
const SHORT = { options: { turns: 2 } };
const CUP = {
  title: 'Cup',
  game: 'paintball',
  stages: [
    { id: 'ladder', title: 'Ladder', format: 'ladder', start: 'manual', challenges: true, intervalSeconds: 86_400 },
    { id: 'group', title: 'Group', format: 'round-robin', start: 'manual', roundByRound: true },
    { id: 'final', title: 'Final', format: 'single-elimination', start: 'manual', thirdPlace: false, broadcast: 9 },
  ].map((stage) => ({ ...stage, ...SHORT })),
};

const isDone = ({ status }) => status === 'done';

/** Accounts, and a contest from its creation to its broadcast final. */
export async function observeContests(product) {
  const facts = new Facts();
  const server = await product.serve([]);
  const signUp = async (name) => {
    const person = new Caller(facts, server.url);
    await person.use('POST /accounts', [], { name, password: PASSWORD });
    return person;
  };
  const site = { product, facts, signUp, visitor: new Caller(facts, server.url), organiser: await signUp('organiser') };
  await site.organiser.use('POST /organisers', [], { key: (await server.printed(/organiser#key=(\w+)\n/))[1] });
  await accounts(site);
  await settingUp(site);
  const teams = await registering(site);
  await scrimmages(site, teams);
  await stages(site);
  await observeBroadcast(site);
  await afterwards(site, teams);
  await server.stop();
  return facts;
}

async function accounts({ facts, signUp, visitor, organiser }) {
  await visitor.use('GET /me');
  await visitor.isRefused('nobody is signed in', 'GET /me/tokens');
  const person = await signUp('person');
  await person.isRefused('the caller is no organiser', 'POST /links/organiser');
  await person.use('PUT /me/password', [], { old: PASSWORD, password: 'a second password' });
  await person.use('DELETE /session');
  await person.isRefused('the password is wrong', 'POST /session', [], { name: 'person', password: PASSWORD });
  await person.use('POST /session', [], { name: 'person', password: 'a second password' });

  const bearer = new Caller(facts, visitor.url, (await person.use('POST /me/tokens', [], { label: 'script' })).token);
  await bearer.use('GET /me');
  await person.use('DELETE /me/tokens/:id', [(await person.use('GET /me/tokens'))[0].id]);
  await bearer.isRefused('the token is revoked', 'GET /me/tokens');

  const keyOf = ({ url }) => url.split('#key=')[1];
  const key = keyOf(await organiser.use('POST /links/password', [], { name: 'person' }));
  await person.use('POST /password', [], { key, password: 'a third password' });
  await person.use('POST /organisers', [], { key: keyOf(await organiser.use('POST /links/organiser')) });
}

async function settingUp({ product, facts, visitor, organiser }) {
  await organiser.use('POST /contests', [], { id: 'every', definition: EVERY_FIELD, seed: '7' });
  await organiser.use('GET /contests/:id', ['every']);
  await organiser.use('DELETE /contests/:id', ['every']);
  await visitor.isRefused('there is no such contest', 'GET /contests/:id', ['every']);

  await organiser.use('POST /contests', [], { id: 'cup', definition: { ...CUP, title: 'Draft' }, seed: 7 });
  await organiser.use('PUT /contests/:id/definition', ['cup'], CUP);
  await organiser.use('POST /contests/:id/announcements', ['cup'], { text: 'Welcome' });
  const { announcements } = await visitor.use('GET /contests/:id', ['cup']);
  await organiser.use('DELETE /contests/:id/announcements/:note', ['cup', announcements[0].id]);

  const file = Buffer.from(await product.run(['map', 'generate', 'paintball', '--seed', 7]));
  await organiser.use('POST /contests/:id/maps?name=Own.txt&secret=true', ['cup'], file);
  const [{ name, secret }] = await organiser.use('GET /contests/:id/maps', ['cup']);
  facts.add(`POST /contests/:id/maps?name=Own.txt&secret=true makes the map ${name}, secret: ${secret}`);
  await organiser.use('DELETE /contests/:id/maps/:name', ['cup', name]);
}

async function registering({ product, facts, signUp, visitor, organiser }) {
  const kit = join(product.folder(), 'bot');
  await product.run(['new', 'paintball', 'python', kit]);
  const teams = [];
  for (const name of ['One', 'Two', 'Three']) {
    const member = await signUp(`member ${name}`);
    teams.push({ member, id: (await member.use('POST /contests/:id/teams', ['cup'], { name })).id });
  }
  const [one, two, three] = teams;

  const { token } = await one.member.use('POST /me/tokens', [], { label: 'terminal' });
  const words = ['submit', `${visitor.url}/contests/cup`, kit, '--reset-rating'];
  facts.addShape('ringside submit prints json', await product.json(words, { env: { RINGSIDE_TOKEN: token } }));

  const upload = async ({ member, id }, query, file) => {
    const submission = await member.use(`POST /teams/:id/submissions?${query}`, [id], file);
    return member.useWhen('GET /submissions/:id', [submission.id], ({ status }) => status !== 'queued');
  };
  const files = readdirSync(kit).map((name) => [name.replace('main', 'player'), readFileSync(join(kit, name))]);
  // Were `entry` ignored, the bot would be this file, which quits.
  const zip = zipSync({ ...Object.fromEntries(files), 'main.py': Buffer.from('pass\n') });
  const { id } = await upload(two, 'name=bot.zip&language=python&entry=player.py&reset=true', zip);
  await two.member.use('GET /submissions/:id/source', [id]);
  await upload(three, 'name=broken.py', Buffer.from('def (\n'));
  await upload(three, 'name=quitter.py', Buffer.from('pass\n'));

  const mate = await signUp('mate');
  await mate.use('POST /invitations', [], { key: (await one.member.use('GET /teams/:id', [one.id])).invitation });
  await mate.use('GET /contests/:id', ['cup']);
  await mate.use('DELETE /contests/:id/membership', ['cup']);
  const changes = { name: 'Uno', tags: ['school'], status: 'active' };
  await organiser.use('PATCH /contests/:id/teams/:team', ['cup', one.id], changes);
  return teams;
}

async function scrimmages({ facts, visitor, organiser }, [one, two]) {
  await organiser.use('PUT /contests/:id/paused', ['cup'], { paused: true });
  const { id } = await one.member.use('POST /teams/:id/challenges', [two.id], { map: 'Field2', ranked: false });
  await organiser.use('GET /contests/:id/queue', ['cup']);
  await visitor.use('GET /series/:id', [id]);
  await organiser.use('PUT /contests/:id/paused', ['cup'], { paused: false });
  const { games } = await visitor.useWhen('GET /series/:id', [id], isDone);
  const { map, seats } = games[0].result;
  facts.add(`a challenge on Field2 is played on ${map}, with the verdicts ${seats.map(({ verdict }) => verdict)}`);
  await one.member.use('GET /teams/:id/logs/:game', [one.id, games[0].id]);
  await visitor.use('GET /matches/:id', [games[0].id]);
  await organiser.use('POST /contests/:id/series/:series/void', ['cup', id]);
  await visitor.use('GET /series/:id', [id]);
  await one.member.use('POST /teams/:id/play', [two.id]);

  await organiser.use('POST /contests/:id/stages/:stage/start', ['cup', 'ladder']);
  await visitor.waitForStage('cup', 'ladder', 'running');
  const ranked = await one.member.use('POST /teams/:id/challenges', [two.id], { ranked: true });
  const { stage } = await visitor.useWhen('GET /series/:id', [ranked.id], isDone);
  facts.add(`a ranked challenge counts in the ${stage}`);
}

async function stages({ facts, visitor, organiser }) {
  await organiser.use('POST /contests/:id/stages/:stage/close', ['cup', 'ladder']);
  await visitor.waitForStage('cup', 'ladder', 'finished');
  await visitor.use('GET /contests/:id/stages/:stage', ['cup', 'ladder']);
  await organiser.use('POST /contests/:id/stages/:stage/start', ['cup', 'group']);
  for (const round of [2, 3]) {
    await visitor.useWhen('GET /contests/:id', ['cup'], (view) => view.stages[1].nextRound === round);
    await organiser.use('POST /contests/:id/stages/:stage/advance', ['cup', 'group']);
  }
  await visitor.waitForStage('cup', 'group', 'finished');
  await visitor.use('GET /contests/:id/stages/:stage/cross', ['cup', 'group']);
  const table = await visitor.use('GET /contests/:id/stages/:stage/standings.csv', ['cup', 'group']);
  for (const [at, heading] of String(table).trim().split(/\r?\n/)[0].split(',').entries())
    facts.add(`standings.csv has in column ${at + 1} ${heading}`);

  await organiser.use('POST /contests/:id/stages/:stage/start', ['cup', 'final']);
  const deskWhen = (fits) => organiser.useWhen('GET /contests/:id/desk', ['cup'], fits);
  const [semiFinal] = (await deskWhen(({ held }) => held.length > 0)).held;
  await visitor.useWhen('GET /contests/:id/stages/:stage', ['cup', 'final'], ({ bracket }) =>
    bracket?.some(({ series }) => series),
  );
  await organiser.use('POST /contests/:id/series/:series/record', ['cup', semiFinal.id]);
  await deskWhen(({ held }) => held[0].recording === 'ready');
  await organiser.use('POST /contests/:id/series/:series/release', ['cup', semiFinal.id]);
  await deskWhen(({ held }) => held[0]?.label === 'Final');
}

async function afterwards({ facts, visitor, organiser }, [one, , three]) {
  await visitor.waitForStage('cup', 'final', 'finished');
  await visitor.use('GET /contests');
  await visitor.use('GET /contests/:id', ['cup']);
  await one.member.use('GET /teams/:id', [one.id]);
  const { rows } = await visitor.use('GET /contests/:id/stages/:stage/series', ['cup', 'final']);
  for (const { id } of rows) await visitor.use('GET /series/:id', [id]);
  for (const [route, values] of [
    ['GET /contests/:id/teams', ['cup']],
    ['GET /contests/:id/stages/:stage', ['cup', 'final']],
    ['GET /contests/:id/stages/:stage/series', ['cup', 'group']],
    ['GET /teams/:id/series', [three.id]],
  ]) {
    await visitor.use(route, values);
    facts.add(`${route}?page=1 has ${(await visitor.use(`${route}?page=1`, values)).rows.length} of a few rows`);
  }
  for (const status of ['withdrawn', 'disqualified']) {
    await organiser.use('PATCH /contests/:id/teams/:team', ['cup', three.id], { status });
    facts.add(`a team can be ${(await visitor.ask('GET', `teams/${three.id}`)).status}`);
  }
}
