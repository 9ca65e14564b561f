import { rate } from 'openskill';
import { outcomeOf } from './format.ts';

export const FIRST_RATING = 1200;
export const FIRST_VARIABILITY = 350;
/** `beta` makes a lead of 400 points worth about ten to one. `tau` keeps a rating from ever becoming fixed. */
const MODEL = { beta: 200, tau: 4 };
const HISTORY_POINTS = 60;
const RECENT_GAMES = 10;

export interface Skill {
  readonly rating: number;
  readonly variability: number;
}

/** Each side's skill after a game in which they had these ranks. */
export function rateByRank(sides: readonly Skill[], ranks: readonly number[]): Skill[] {
  return rate(
    sides.map(({ rating, variability }) => [{ mu: rating, sigma: variability }]),
    { ...MODEL, rank: [...ranks] },
  ).map(([{ mu, sigma }]) => ({ rating: mu, variability: sigma }));
}

export interface LadderGame {
  /** Games are numbered as they are arranged. */
  readonly number: number;
  readonly entrants: readonly string[];
  /** The version that each entrant played, and whether it asked for its variability to be reset. */
  readonly versions: readonly { readonly name: string; readonly resets: boolean }[];
  /** Absent until the game has been played. */
  readonly result?: { readonly ranks: readonly number[]; readonly faults: readonly number[] };
}

interface Sample {
  readonly rating: number;
  readonly version: string;
}

export class LadderEntry {
  rating = FIRST_RATING;
  variability = FIRST_VARIABILITY;
  version = '';
  readonly record: [number, number, number] = [0, 0, 0];
  /** For each of the latest games, whether the bot was at fault in it. */
  readonly crashes: boolean[] = [];
  private samples: Sample[] = [{ rating: FIRST_RATING, version: '' }];
  private stride = 1;

  /** The rating at even steps from the first game to now. */
  get history(): number[] {
    return this.points.map(({ rating }) => rating);
  }

  /** The version that earned each rating of the history. The first, which no game earned, has none. */
  get versions(): string[] {
    return this.points.map(({ version }) => version);
  }

  private get points(): Sample[] {
    return this.games % this.stride === 0 ? this.samples : [...this.samples, this.sample];
  }

  private get sample(): Sample {
    return { rating: Math.round(this.rating), version: this.version };
  }

  private get games(): number {
    return this.record[0] + this.record[1] + this.record[2];
  }

  note(outcome: 0 | 1 | 2, crashed: boolean): void {
    this.record[outcome]++;
    if (this.crashes.push(crashed) > RECENT_GAMES) this.crashes.shift();
    if (this.games % this.stride !== 0 || this.samples.push(this.sample) <= HISTORY_POINTS) return;
    this.samples = this.samples.filter((_, at) => at % 2 === 0);
    this.stride *= 2;
  }
}

/**
 * Ratings whose variability settles as games are played. Each entrant's games are rated in the order in
 * which they were arranged, whichever ended first, so the ratings never depend on a race.
 */
export class Ladder {
  /** How many games have been rated. */
  played = 0;
  private readonly entries = new Map<string, LadderEntry>();
  private readonly unrated = new Map<number, LadderGame>();

  entry(entrant: string): LadderEntry {
    const entry = this.entries.get(entrant) ?? new LadderEntry();
    this.entries.set(entrant, entry);
    return entry;
  }

  /** Takes a game that has been arranged, and takes it again when it has a result. */
  enter(game: LadderGame): void {
    this.unrated.set(game.number, game);
  }

  /** Forgets a game that has not been rated. */
  cancel(number: number): void {
    this.unrated.delete(number);
  }

  /** Rates each game that is ready, yielding after each, so that a long history need not be rated in one go. */
  *settle(): Generator<void> {
    const busy = new Set<string>();
    for (const game of [...this.unrated.values()].sort((a, b) => a.number - b.number)) {
      if (game.result && !game.entrants.some((entrant) => busy.has(entrant))) {
        this.unrated.delete(game.number);
        this.played++;
        yield this.rate(game, game.result);
      } else {
        for (const entrant of game.entrants) busy.add(entrant);
      }
    }
  }

  /** Entrants with a game that has not been rated yet. */
  get busy(): Set<string> {
    return new Set([...this.unrated.values()].flatMap(({ entrants }) => entrants));
  }

  private rate({ entrants, versions }: LadderGame, { ranks, faults }: NonNullable<LadderGame['result']>): void {
    const entries = entrants.map((entrant) => this.entry(entrant));
    for (const side of entries.keys()) {
      const { name, resets } = versions[side];
      if (resets && name !== entries[side].version) entries[side].variability = FIRST_VARIABILITY;
      entries[side].version = name;
    }
    const rated = rateByRank(entries, ranks);
    for (const side of entries.keys()) {
      Object.assign(entries[side], rated[side]);
      entries[side].note(outcomeOf(ranks, side), faults[side] > 0);
    }
  }
}
