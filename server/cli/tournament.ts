import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { plural } from '../../shared/base/text.ts';
import { type Draw, numbered, type Pairing, type SeriesResult } from '../../shared/formats/format.ts';
import { FORMATS, type FormatName } from '../../shared/formats/index.ts';
import { ladderRounds } from '../../shared/formats/ladder-rounds.ts';
import { checkSeats, STAND_IN, standInCount } from '../../shared/formats/seating.ts';
import { readOptions } from '../../shared/game/options.ts';
import { readSeed } from '../../shared/game/random.ts';
import { keyOf, seatRange } from '../../shared/game/setup.ts';
import { writeWhole } from '../base/files.ts';
import type { Entrant } from '../bots/entrant.ts';
import { defaultMaps } from '../games/maps.ts';
import { enter } from '../match/enter.ts';
import { poolFor } from '../match/pool/pool.ts';
import { Journal } from '../practice/tournament/journal.ts';
import { playSeries, type SeriesPlan } from '../practice/tournament/series.ts';
import type { MatchFlags } from './flags.ts';
import { describeFault, stallHint } from './report.ts';
import { conditionsFrom, gameFrom, jobsFor, termsFrom, withOwnNames } from './setup.ts';
import { EXIT, interruption, say, sayJson, table, warn, warnOnce } from './terminal.ts';

interface TournamentFlags extends MatchFlags {
  readonly format: FormatName | 'ladder';
  readonly maps: number;
  readonly seats?: number;
  readonly jobs?: number;
  readonly data?: string;
}

export async function tournament(gameId: string, bots: readonly string[], flags: TournamentFlags): Promise<void> {
  const game = await gameFrom(gameId);
  if (bots.length < 2) throw new InputError('a tournament needs at least two bots');
  const seats = checkSeats(game, flags.format, flags.seats);
  const { map, seed, options } = termsFrom(game, flags, seats);
  const conditions = await conditionsFrom(flags);
  const entered: Entrant[] = [];
  for (const bot of bots) entered.push(await enter(game, bot, conditions));
  const entrants = withOwnNames(entered);
  const names = entrants.map(({ name }) => name);
  const maps = flags.map === undefined ? defaultMaps(game, options) : [map];

  const { format, data } = flags;
  const terms = {
    game: keyOf(game),
    format,
    seats: seats === 2 ? undefined : seats,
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
    game: keyOf(game),
    entrants,
    maps,
    options,
    mapsInSeries: flags.maps,
    fewestSeats: seatRange(game).min,
    seed: readSeed(journal.seed),
    onFault: (name, fault) => warnOnce(`${name} ${fault.verdict}`, describeFault(name, fault)),
    onStall: (name) => warnOnce(name, stallHint(name)),
    onReplay:
      data === undefined
        ? undefined
        : ({ round, entrants: sides }, number, replay) =>
            writeWhole(
              join(data, `round-${round}`, `${sides.map((at) => at + 1).join('-v-')}-game-${number}.replay`),
              replay,
            ),
  };

  const drawOf = format === 'ladder' ? ladderRounds : FORMATS[format];
  const draw = (): Draw => drawOf(entrants.length, journal.results, { seed: plan.seed, seats });
  const unplayed = (): Pairing[] => draw().pairings.filter(({ result }) => !result);
  const standIns = standInCount(game, Math.min(seats, entrants.length));
  if (standIns > 0) warn(`${game.title} needs more players, so ${STAND_IN.name} takes ${plural(standIns, 'seat')}.`);
  const jobs = jobsFor(flags, entrants, seats);
  const pool = poolFor(jobs);
  const signal = interruption();
  signal.addEventListener('abort', () => pool.close());
  const playOff = async (queue: Pairing[]): Promise<void> => {
    for (let pairing = queue.shift(); pairing; pairing = queue.shift()) {
      const result = await playSeries(pool, plan, pairing);
      journal.add(pairing.key, result);
      warn(
        `Round ${pairing.round}: ${describeSeries(
          pairing.entrants.map((entrant) => names[entrant]),
          result,
        )}`,
      );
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

function describeSeries(names: readonly string[], { gamesWon, ranks, totals }: SeriesResult): string {
  if (names.length === 1) return `${names[0]} scores ${totals?.scores[0]}`;
  if (!ranks) return `${names[0]} ${gamesWon.join(' - ')} ${names[1]}`;
  const order = numbered(names.length).sort((a, b) => ranks[a] - ranks[b]);
  return order.map((side) => `${ranks[side]}. ${names[side]}`).join('  ');
}

function report(draw: Draw, names: readonly string[], json = false): void {
  const standings = draw.standings.map(({ rank, entrant, points }) => ({ rank, name: names[entrant], points }));
  const matches = draw.pairings.flatMap(({ round, entrants, result }) => {
    if (!result) return [];
    const { winner, gamesWon, ranks, totals } = result;
    const sides = entrants.map((entrant) => names[entrant]);
    const scores = sides.length === 2 ? undefined : totals?.scores;
    return [{ round, names: sides, winner: winner === null ? null : sides[winner], gamesWon, ranks, scores }];
  });
  const heading = ['rank', 'bot', draw.columns[0] === 'score' ? 'average score' : 'points'];
  if (json) sayJson({ standings, matches });
  else
    say(table([heading, ...standings.map(({ rank, name, points }) => [rank, name, Math.round(100 * points) / 100])]));
}
