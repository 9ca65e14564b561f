/**
 * Keeps the bot in this folder online at a Ringside site, and starts it afresh for each match.
 *
 *     node online.mjs http://HOST --name ada --seek
 */
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { openSocket, Refused } from './web-socket.mjs';

const GAME = 'paintball';
const ENTRY = 'main.mjs';

const USAGE = `node online.mjs http://HOST --name NAME [--token TOKEN] [--games N] [--seek] [--key KEY] [-- COMMAND...]

  --name    what the bot is called there
  --token   from your account page
  --games   how many matches it takes at once
  --seek    have the site find it one match after another
  --key     opens its log on the site's Bots page
  COMMAND   starts another bot than ${ENTRY}`;

/** The close code that means "do not come back", from either end. */
const SENT_AWAY = 4000;
/** How long the server keeps a seat for a bot that has dropped. */
const RETURN_MS = 60_000;

/** Starts the bot, passes its replies and its log to the seat, and gives its process and its input. */
async function startBot({ command, game }, seat) {
  // CodeSide's bots are given a host, a port and a token, and begin by sending that token.
  const server = game === 'codeside' && createServer({ noDelay: true }).listen(0, '127.0.0.1');
  if (server) await once(server, 'listening');
  const token = randomBytes(8).toString('hex');
  const [program, ...words] = server ? [...command, '127.0.0.1', server.address().port, token] : command;
  const child = spawn(program, words).on('error', (error) => console.error(error.message));
  const exited = new Promise((resolve) => child.on('close', resolve));
  // A bot that exits at the end of a match is just ahead of the server's own closing.
  exited.then(() => sleep(1000)).then(() => seat.close(SENT_AWAY));

  const onLines = (input, act) => createInterface({ input }).on('line', act);
  const log = (line) => {
    seat.send(`#log ${line}`);
    if (!line.startsWith('@')) console.error(line);
  };
  // The log is a pipe of its own: one more pass of the event loop sends its lines ahead of the reply.
  const reply = (message) => setImmediate(() => seat.send(message));
  onLines(child.stderr, log);
  onLines(child.stdout, server ? log : reply);
  if (!server) return { child, input: child.stdin.on('error', () => {}) };

  const [link] = await Promise.race([once(server, 'connection'), exited.then(() => [])]);
  server.close();
  let tokenLeft = 4 + token.length;
  link?.on('data', (chunk) => {
    if (chunk.length > tokenLeft) reply(chunk.subarray(tokenLeft));
    tokenLeft = Math.max(0, tokenLeft - chunk.length);
  });
  return { child, input: link?.on('error', () => {}) };
}

/** Plays one seat. After a lost link the bot starts again, as the server repeats a state that it may have answered. */
async function play(url, settings) {
  for (let lastHeard = Date.now(); Date.now() - lastHeard < RETURN_MS; await sleep(500)) {
    try {
      const seat = await openSocket(url);
      const { child, input } = await startBot(settings, seat);
      try {
        for await (const state of seat) input?.write(state);
      } finally {
        lastHeard = Date.now();
        input?.end();
        setTimeout(() => child.kill('SIGKILL'), seat.closeCode ? 1000 : 0);
      }
      if ([1000, SENT_AWAY].includes(seat.closeCode)) return;
    } catch (error) {
      if (error instanceof Refused) return;
      console.error(`The link to a match was lost (${error.message}). Trying again.`);
    }
  }
}

function describe({ result, error, held, seat }) {
  if (!result) return `${held ? 'over' : 'called off'}. ${error}`;
  const { rank, score, verdict, why } = result.seats[seat];
  const trouble = why ? ` Its verdict was ${verdict}, because ${why}.` : '';
  return `rank ${rank} of ${result.seats.length}, with a score of ${score}.${trouble}`;
}

async function stayOnline(settings) {
  const { site, game, name, games, key, seek, token } = settings;
  const url = `${site}/api/bots/online?${new URLSearchParams({ game, name, games, key })}${seek ? '&seek' : ''}`;
  const playing = new Set();
  for (let hasBeenOnline = false; ; await sleep(500 + 2000 * Math.random())) {
    let problem = 'the server closed it';
    try {
      const lobby = await openSocket(url, token ? { Authorization: `Bearer ${token.trim()}` } : {});
      for await (const text of lobby) {
        const message = JSON.parse(text);
        const { type, id, seat } = message;
        if (type === 'ready') {
          hasBeenOnline = true;
          console.log(`${message.name} is online. Its log, for you alone, is at ${site}/bots#key=${key}`);
        } else if (type === 'match' && !playing.has(`${id} ${seat}`)) {
          // Behind a proxy the server may not know its own address, but the one that reached it is good.
          const path = new URL(message.botUrl).pathname;
          const page = message.series ? `/series/${message.series}` : `/matches/${id}#key=${path.split('/').at(-1)}`;
          console.log(`${message.names.join(' v ')}: ${site}${page}`);
          playing.add(`${id} ${seat}`);
          play(site + path, settings);
        } else if (type === 'result') {
          playing.delete(`${id} ${seat}`);
          console.log(`Match ${id}: ${describe(message)}`);
        } else if (type === 'error') problem = message.error;
      }
      if (lobby.closeCode === SENT_AWAY) quit(`The server says: ${problem}`);
    } catch (error) {
      problem = error.message;
    }
    if (!hasBeenOnline) quit(`${site} cannot be joined: ${problem}`);
    console.error(`The link to the site was lost (${problem}). Trying again.`);
  }
}

function quit(why) {
  console.error(why);
  process.exit(1);
}

function readSettings() {
  const text = (usual) => ({ type: 'string', default: usual });
  const options = {
    name: text(''),
    token: text(process.env.RINGSIDE_TOKEN ?? ''),
    games: text('1'),
    seek: { type: 'boolean' },
    key: text(randomBytes(16).toString('hex')),
    game: text(GAME),
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [url = '', ...command] = positionals;
    if (!/^https?:\/\//.test(url) || !values.name) throw new Error("Give the site's address and a name.");
    const usual = [process.execPath, fileURLToPath(new URL(ENTRY, import.meta.url))];
    return { ...values, site: new URL(url).origin, command: command.length > 0 ? command : usual };
  } catch (error) {
    return quit(`${error.message}\n\n${USAGE}`);
  }
}

await stayOnline(readSettings());
