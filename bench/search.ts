import { cpus } from 'node:os';
import { loadGame } from '../dist/server/games/own-games.js';
import type { Game } from '../dist/shared/game/contract.js';
import { defineGame } from '../dist/shared/game/define-game.js';
import { seatNumbers } from '../dist/shared/game/seats.js';
import { createBrain, startGame } from '../dist/shared/game/setup.js';
import { connectFour, highCard, nim, ticTacToe } from '../test/support/classic-games.ts';

// Both can be set to measure one thing more closely: MATCHES=200 ONLY=level npm run bench -- search
const MATCHES = Number(process.env.MATCHES ?? 40);
const ONLY = new RegExp(process.env.ONLY ?? '');

/** One bot against copies of another, taking each seat in turn. It scores 1 for each rival below it, and half for a tie. */
function measure(game: Game, seats: number, bot: string, rival: string): void {
  const label = `${game.title}, ${seats} seats: ${bot} against ${rival}`;
  if (!ONLY.test(label)) return;
  const maps = game.maps.listed ?? [];
  let [points, moves] = [0, 0];
  const before = process.cpuUsage();
  for (let match = 0; match < MATCHES; match++) {
    const [seed, own] = [BigInt(match), match % seats];
    const state = startGame(game, { seed, seats, map: maps[match % maps.length] });
    const brains = seatNumbers(seats).map((seat) => createBrain(game, seat === own ? bot : rival, seat, seed));
    for (let movers = game.toMove(state); movers.length > 0; movers = game.toMove(state)) {
      if (movers.includes(own)) moves++;
      game.step(
        state,
        brains.map((brain, seat) => (movers.includes(seat) ? brain.move(game.sight(state, seat)) : null)),
      );
    }
    const { scores } = game.outcome(state);
    for (const other of scores.toSpliced(own, 1)) points += (1 + Math.sign(scores[own] - other)) / 2 / (seats - 1);
  }
  const { user, system } = process.cpuUsage(before);
  const [share, ms] = [(100 * points) / MATCHES, (user + system) / 1000 / moves];
  console.log(`  ${label.padEnd(50)} ${share.toFixed(0).padStart(3)}%  ${ms.toFixed(1).padStart(6)} ms a turn`);
}

const classics = [nim, ticTacToe, connectFour, highCard].map((rules) => defineGame(rules));
const [fences, hearts] = [await loadGame('examples/fences'), await loadGame('examples/hearts')];

console.log(`The derived bots: share of the points in ${MATCHES} matches, and CPU time, on ${cpus()[0].model}`);
for (const game of [...classics, hearts, fences]) measure(game, 2, 'strong', 'random');
for (const game of [classics[0], hearts, fences]) measure(game, 4, 'strong', 'random');
measure(fences, 2, 'strong', 'boxer');
for (const game of [classics[2], hearts, fences]) {
  for (let level = 1; level <= 8; level++)
    measure(game, 2, `level${level}`, level > 1 ? `level${level - 1}` : 'random');
}
