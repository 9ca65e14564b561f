import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ChanceModel, estimate } from '../dist/shared/game/chances.js';
import type { Game } from '../dist/shared/game/contract.js';
import { allGames } from '../dist/shared/games/index.js';
import { Playback } from '../dist/shared/replay/playback.js';
import { areNeighbours, cached, playNumbered, type RecordedGame } from './support/recorded-games.ts';
import { fitLogistic } from './support/regression.ts';

// Judges each game's chances on games that they were not fitted to: those with odd numbers.
// FIT=1 first fits the weights to the even ones, and writes them to shared/games/GAME/chance-weights.ts.
// The games are kept in CACHE, so empty that folder when a built-in bot has changed.
const CACHE = process.env.CACHE ?? join(tmpdir(), 'ringside-chances');
const ONLY = new RegExp(process.env.ONLY ?? '');
/** How many to fit on, and as many to judge on. */
const GAMES: Readonly<Record<string, number>> = {
  paintball: 200,
  pacghost: 150,
  tanks: 254,
  codeside: 80,
  battlecode: 200,
};

/** Each game is looked at after every twentieth of its turns. */
const PARTS = 20;
const RIDGE = 1;

interface Sample {
  readonly part: number;
  readonly leads: Record<string, number>;
  readonly share: number;
  /** Whether the bots were next to each other in strength, as in a final. */
  readonly isClose: boolean;
}

interface Forecast {
  readonly chance: number;
  readonly share: number;
}

function samplesOf(game: Game, model: ChanceModel, recorded: RecordedGame): Sample[] {
  const playback = Playback.open(game, recorded);
  return Array.from({ length: PARTS }, (_, part) => {
    while (playback.turn < Math.floor((recorded.turns * part) / PARTS)) playback.playTurn();
    return {
      part,
      leads: model.leads(game.sight(playback.state, 'all')),
      share: recorded.share,
      isClose: areNeighbours(recorded.bots),
    };
  });
}

function fit(game: Game, samples: readonly Sample[]): ChanceModel['weights'] {
  const examples = samples.map(({ leads, share }) => ({ inputs: Object.values(leads), target: share }));
  const fitted = fitLogistic(examples, RIDGE);
  const weights = Object.keys(samples[0].leads).map((name, at) => [name, Number(fitted[at].toFixed(3))] as const);
  const lines = weights.map(([name, weight]) => `  ${name}: ${weight},\n`).join('');
  writeFileSync(
    `shared/games/${game.id}/chance-weights.ts`,
    `// Written by \`FIT=1 npm run bench -- chances\`.\nexport const WEIGHTS = {\n${lines}};\n`,
  );
  return Object.fromEntries(weights);
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function brier(forecasts: readonly Forecast[]): string {
  return mean(forecasts.map(({ chance, share }) => (chance - share) ** 2)).toFixed(3);
}

/** For each fifth of the scale, what was forecast and what was won, in per cent. Both seats' forecasts count. */
function calibration(forecasts: readonly Forecast[]): string {
  const both = forecasts.flatMap((one) => [one, { chance: 1 - one.chance, share: 1 - one.share }]);
  const fifths = [0, 1, 2, 3, 4].map((fifth) => both.filter(({ chance }) => Math.floor(5 * chance) === fifth));
  const rows = fifths
    .filter(({ length }) => length > 0)
    .map((fifth) => ({
      said: 100 * mean(fifth.map(({ chance }) => chance)),
      won: 100 * mean(fifth.map(({ share }) => share)),
      count: fifth.length,
    }));
  const worst = Math.max(...rows.map(({ said, won }) => Math.abs(said - won)));
  const cells = rows.map(({ said, won, count }) => `${said.toFixed(0)}→${won.toFixed(0)} (${count})`);
  return `${cells.join(', ')}; worst gap ${worst.toFixed(1)} points`;
}

for (const game of allGames.filter(({ id }) => ONLY.test(id))) {
  const module = new URL(`../dist/shared/games/${game.id}/chances.js`, import.meta.url);
  const model: ChanceModel = (await import(module.href)).chanceModel;
  const version = createHash('sha256').update(readFileSync(module)).digest('hex').slice(0, 12);
  const folder = join(CACHE, game.id);
  const gamesFrom = (first: number): Sample[][] =>
    Array.from({ length: Number(process.env.GAMES ?? GAMES[game.id]) }, (_, at) => {
      const number = first + 2 * at;
      const recorded = (): RecordedGame => cached(folder, String(number), () => playNumbered(game, number));
      return cached(join(folder, version), String(number), () => samplesOf(game, model, recorded()));
    });
  const weights = process.env.FIT ? fit(game, gamesFrom(0).flat()) : model.weights;
  const heldOut = gamesFrom(1);
  const forecasts = heldOut.flat().map((sample) => ({ ...sample, chance: estimate(weights, sample.leads) }));
  const at = (wanted: number): Forecast[] => forecasts.filter(({ part }) => part === wanted * PARTS);
  const coin = at(0.5).map(({ share }) => ({ chance: 0.5, share }));
  console.log(`${game.title}: ${heldOut.length} games, ${coin.filter(({ share }) => share === 0.5).length} drawn`);
  console.log(
    `  Brier score after a quarter, a half and three quarters: ${[0.25, 0.5, 0.75].map(at).map(brier).join(', ')}`,
  );
  console.log(`  A coin's: ${brier(coin)}`);
  console.log(`  Forecast→won at half time: ${calibration(at(0.5))}`);
  console.log(`  Forecast→won throughout: ${calibration(forecasts)}`);
  const close = forecasts.filter(({ isClose }) => isClose);
  console.log(
    `  Between neighbouring levels: Brier score ${brier(close.filter(({ part }) => part === PARTS / 2))} at half time`,
  );
  console.log(`    and throughout ${calibration(close)}`);
}
