import { afterAll, expect } from 'vitest';
import { editContest } from '../../server/contest/contest.ts';
import { addSubmission } from '../../server/contest/submissions.ts';
import { addTeam } from '../../server/contest/teams.ts';
import { openDatabase } from '../../server/store/database.ts';
import { scratch, until } from './cli.ts';
import { postgres } from './daemons.ts';
import { expectConforms } from './routes.ts';
import { serve } from './server.ts';

export const ENGINES = ['sqlite', 'postgres'];
export const PASSWORD = 'correct horse';

const opened = new Set();
afterAll(() => Promise.all([...opened].map(async (db) => (await db).destroy())));

/** A new store, the flags that name it, and a way into it. */
export async function newStore(engine = 'sqlite') {
  const place = { data: scratch(), database: engine === 'postgres' ? await postgres() : undefined };
  let db;
  return {
    words: place.database ? ['--database', place.database] : ['--data', place.data],
    place,
    db() {
      db ??= openDatabase(place);
      opened.add(db);
      return db;
    },
  };
}

/**
 * Someone who calls the routes, and keeps cookies as a browser does. Every answer must fit its route's schema.
 * `ok` expects success, and gives the body.
 */
export function caller(url, cookie = '') {
  const self = {
    url,
    cookie,
    async call(method, path, body, headers = {}) {
      const isFile = body instanceof Uint8Array;
      const response = await fetch(`${self.url}/api${path}`, {
        method,
        headers: {
          ...(self.cookie && { cookie: self.cookie }),
          'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
          ...headers,
        },
        body: isFile || body === undefined ? body : JSON.stringify(body),
      });
      self.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? self.cookie;
      const bytes = Buffer.from(await response.arrayBuffer());
      const isJson = response.headers.get('content-type')?.includes('json');
      const answer = { status: response.status, headers: response.headers, body: isJson ? JSON.parse(bytes) : bytes };
      expectConforms(method, path, answer);
      return answer;
    },
    async ok(...request) {
      const { status, body } = await self.call(...request);
      expect(status, `${request[1]}: ${body?.error}`).toBeLessThan(300);
      return body;
    },
    get: (path) => self.ok('GET', path),
    post: (path, body = {}) => self.ok('POST', path, body),
    /** Asks until the answer passes `check`, and gives it. */
    sees: (path, check) =>
      until(async () => {
        const body = await self.get(path);
        check(body);
        return body;
      }),
  };
  return self;
}

export async function signUp(url, name) {
  const person = caller(url);
  await person.post('/accounts', { name, password: PASSWORD });
  return person;
}

/** A server on a store, with its first organiser. */
export async function openSite(store, words = [], options = {}) {
  const server = await serve([...store.words, ...words], options);
  const [, key] = await server.command.printed(/organiser#key=(\w+)\n/);
  const organiser = await signUp(server.url, 'organiser');
  await organiser.post('/organisers', { key });
  return { ...server, organiser, key, visitor: caller(server.url) };
}

export const SHORT = { options: { turns: 6 } };

export function contestOf(stages, more = {}) {
  return {
    title: 'Test Cup',
    game: 'paintball',
    stages: stages.map((stage) => ({ title: stage.id, ...stage })),
    ...more,
  };
}

/** Enters teams without members, each with a built-in bot's name or a zip. Gives their ids. */
export async function enterBots(store, contest, bots) {
  return editContest(await store.db(), contest, async (change) => {
    const ids = [];
    const earlier = await change.db
      .selectFrom('teams')
      .select('id')
      .where('contest', '=', contest)
      .where('name', 'like', 'Team %')
      .execute();
    for (const [at, source] of bots.entries()) {
      const team = await addTeam(change, `Team ${earlier.length + at + 1}`);
      await addSubmission(change, team, { name: 'bot', author: '', source });
      ids.push(team.id);
    }
    return ids;
  });
}

/** A person with a team of the same name. `submit` waits for the build. */
export async function contestant(url, contest, name) {
  const person = await signUp(url, name);
  const team = (await person.post(`/contests/${contest}/teams`, { name })).id;
  const upload = (file, content, query = '') =>
    person.call('POST', `/teams/${team}/submissions?name=${encodeURIComponent(file)}${query}`, Buffer.from(content));
  const submit = async (...file) => {
    const { status, body } = await upload(...file);
    expect(status, body.error).toBe(201);
    return person.sees(`/submissions/${body.id}`, (submission) => expect(submission.status).not.toBe('queued'));
  };
  return Object.assign(person, { team, upload, submit });
}

export function stageIs(someone, contest, stage, progress) {
  return someone.sees(`/contests/${contest}`, ({ stages }) =>
    expect(stages.find(({ id }) => id === stage)).toMatchObject(progress),
  );
}
