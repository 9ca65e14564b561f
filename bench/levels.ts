import { cpus } from 'node:os';
import { defaultMaps } from '../dist/server/games/maps.js';
import type { Game } from '../dist/shared/game/contract.js';
import { TOP_LEVEL } from '../dist/shared/game/levels.js';
import { SEATS } from '../dist/shared/game/seats.js';
import { createBrain, startGame } from '../dist/shared/game/setup.js';
import { allGames, findGame } from '../dist/shared/games/index.js';

// Both can be set to measure less: MATCHES=40 ONLY=strong npm run bench -- levels tanks
const MATCHES = Number(process.env.MATCHES ?? 200);
const ONLY = new RegExp(process.env.ONLY ?? '');

const PAIRINGS = [
  ...Array.from({ length: TOP_LEVEL - 1 }, (_, at) => [`level${at + 2}`, `level${at + 1}`]),
  [`level${TOP_LEVEL}`, 'strong'],
];

/** Each seed from 1 is one match, and each map is played from both sides in turn. A draw scores half. */
function measure(game: Game, bot: string, rival: string): void {
  const label = `${game.id}: ${bot} against ${rival}`;
  if (!ONLY.test(label)) return;
  const maps = defaultMaps(game);
  let [wins, draws, turns] = [0, 0, 0];
  const before = process.cpuUsage();
  for (let match = 0; match < MATCHES; match++) {
    const [seed, own] = [BigInt(match + 1), match % 2];
    const state = startGame(game, { seed, map: maps[Math.floor(match / 2) % maps.length] });
    const brains = SEATS.map((seat) => createBrain(game, seat === own ? bot : rival, seat, seed));
    for (let movers = game.toMove(state); movers.length > 0; movers = game.toMove(state)) {
      game.step(
        state,
        brains.map((brain, seat) => (movers.includes(seat) ? brain.move(game.sight(state, seat)) : null)),
      );
    }
    const { winner } = game.outcome(state);
    if (winner === own) wins++;
    if (winner === null) draws++;
    turns += game.turn(state);
  }
  const { user, system } = process.cpuUsage(before);
  const score = ((100 * (wins + draws / 2)) / MATCHES).toFixed(1).padStart(5);
  const ms = ((user + system) / 1000 / turns).toFixed(2).padStart(6);
  console.log(`  ${label.padEnd(36)} ${score}%  ${ms} ms a turn  (${wins} won, ${draws} drawn)`);
}

const games = process.argv.length > 2 ? process.argv.slice(2).map(findGame) : allGames;
console.log(`The levels: score in ${MATCHES} matches, and CPU time for both bots and the rules, on ${cpus()[0].model}`);
for (const game of games) for (const [bot, rival] of PAIRINGS) measure(game, bot, rival);
