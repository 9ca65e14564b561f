import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import type { Draw, Pairing } from '../../shared/formats/format.ts';
import { FORMATS, type FormatName } from '../../shared/formats/index.ts';
import { ladderRounds } from '../../shared/formats/ladder-rounds.ts';
import { readOptions } from '../../shared/game/options.ts';
import { readSeed } from '../../shared/game/random.ts';
import { findGame } from '../../shared/games/index.ts';
import { writeWhole } from '../base/files.ts';
import type { Entrant } from '../bots/entrant.ts';
import { defaultMaps } from '../games/maps.ts';
import { enter } from '../match/enter.ts';
import { poolFor } from '../match/pool/pool.ts';
import { Journal } from '../practice/tournament/journal.ts';
import { playSeries, type SeriesPlan } from '../practice/tournament/series.ts';
import type { MatchFlags } from './flags.ts';
import { describeFault, stallHint } from './report.ts';
import { conditionsFrom, jobsFor, termsFrom } from './setup.ts';
import { EXIT, interruption, say, sayJson, table, warn, warnOnce } from './terminal.ts';

interface TournamentFlags extends MatchFlags {
  readonly format: FormatName | 'ladder';
  readonly maps: number;
  readonly jobs?: number;
  readonly data?: string;
}

export async function tournament(gameId: string, bots: readonly string[], flags: TournamentFlags): Promise<void> {
  const game = findGame(gameId);
  if (bots.length < 2) throw new InputError('a tournament needs at least two bots');
  const { map, seed, options } = termsFrom(game, flags);
  const conditions = await conditionsFrom(flags);
  const entrants: Entrant[] = [];
  for (const bot of bots) entrants.push(withOwnName(await enter(game, bot, conditions), entrants));
  const names = entrants.map(({ name }) => name);
  const maps = flags.map === undefined ? defaultMaps(game, options) : [map];

  const { format, data } = flags;
  const terms = {
    game: game.id,
    format,
    bots: names,
    maps,
    mapsInSeries: flags.maps,
    options: readOptions(game.options, options),
    clock: flags.tournament ?? false,
  };
  const journal = new Journal(data, terms, String(seed));
  if (flags.seed !== undefined && journal.seed !== String(seed)) {
    throw new InputError(`${data} holds a tournament with seed ${journal.seed}: choose a new --data folder`);
  }
  const plan: SeriesPlan = {
    game: game.id,
    entrants,
    maps,
    options,
    mapsInSeries: flags.maps,
    seed: readSeed(journal.seed),
    onFault: (name, fault) => warnOnce(`${name} ${fault.verdict}`, describeFault(name, fault)),
    onStall: (name) => warnOnce(name, stallHint(name)),
    onReplay:
      data === undefined
        ? undefined
        : ({ round, entrants: [a, b] }, number, replay) =>
            writeWhole(join(data, `round-${round}`, `${a + 1}-v-${b + 1}-game-${number}.replay`), replay),
  };

  const drawOf = format === 'ladder' ? ladderRounds : FORMATS[format];
  const draw = (): Draw => drawOf(entrants.length, journal.results, { seed: plan.seed });
  const unplayed = (): Pairing[] => draw().pairings.filter(({ result }) => !result);
  const jobs = jobsFor(flags, entrants);
  const pool = poolFor(jobs);
  const signal = interruption();
  signal.addEventListener('abort', () => pool.close());
  const playOff = async (queue: Pairing[]): Promise<void> => {
    for (let pairing = queue.shift(); pairing; pairing = queue.shift()) {
      const result = await playSeries(pool, plan, pairing);
      journal.add(pairing.key, result);
      const [first, second] = pairing.entrants.map((entrant) => names[entrant]);
      warn(`Round ${pairing.round}: ${first} ${result.gamesWon.join(' - ')} ${second}`);
    }
  };
  try {
    for (let queue = unplayed(); queue.length > 0; queue = unplayed())
      await Promise.all(Array.from({ length: jobs }, () => playOff(queue)));
  } catch (error) {
    if (!signal.aborted) throw error;
    warn(
      `Interrupted. ${data === undefined ? 'With --data DIR a tournament can be resumed.' : 'The same command goes on from here.'}`,
    );
    process.exitCode = EXIT.interrupted;
  } finally {
    await pool.close();
  }
  report(draw(), names, flags.json);
}

function withOwnName(entrant: Entrant, earlier: readonly Entrant[]): Entrant {
  let { name } = entrant;
  for (let copy = 2; earlier.some((other) => other.name === name); copy++) name = `${entrant.name} (${copy})`;
  return { ...entrant, name };
}

function report(draw: Draw, names: readonly string[], json = false): void {
  const standings = draw.standings.map(({ rank, entrant, points }) => ({ rank, name: names[entrant], points }));
  const matches = draw.pairings.flatMap(({ round, entrants, result }) => {
    const both = entrants.map((entrant) => names[entrant]);
    return result
      ? [{ round, names: both, winner: result.winner === null ? null : both[result.winner], gamesWon: result.gamesWon }]
      : [];
  });
  if (json) sayJson({ standings, matches });
  else say(table([['rank', 'bot', 'points'], ...standings.map(({ rank, name, points }) => [rank, name, points])]));
}
