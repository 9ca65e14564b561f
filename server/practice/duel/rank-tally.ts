import { outcomeOf } from '../../../shared/formats/format.ts';
import type { Verdict } from '../../../shared/replay/result.ts';
import type { DuelGame } from './schedule.ts';
import { studentT } from './statistics.ts';

/** An average, and how far its 95% interval reaches on each side. That is null until there are two whole sets. */
export interface Estimate {
  readonly mean: number;
  readonly margin: number | null;
}

export interface BotSummary {
  readonly name: string;
  /** Games in which it came first alone. */
  readonly wins: number;
  readonly rank: Estimate;
  readonly score: Estimate;
  /** How many games ended with each verdict but `ok`. */
  readonly faults: Partial<Record<Verdict, number>>;
}

export interface RankSummary {
  readonly games: number;
  /** In the order in which they were given. */
  readonly bots: readonly BotSummary[];
  /** The average rank of whoever sat in each seat. */
  readonly seatRanks: readonly number[];
}

/** The games of a set share a map and a seed, so the spread is measured between sets. */
class Average {
  private total = 0;
  private count = 0;
  private inSet = 0;
  private readonly sets = { count: 0, mean: 0, squares: 0 };

  constructor(private readonly setSize: number) {}

  add(value: number): void {
    this.total += value;
    this.inSet += value;
    if (++this.count % this.setSize > 0) return;
    // Welford's method.
    const { sets } = this;
    const gap = this.inSet / this.setSize - sets.mean;
    sets.mean += gap / ++sets.count;
    sets.squares += gap * (this.inSet / this.setSize - sets.mean);
    this.inSet = 0;
  }

  get estimate(): Estimate {
    const { count, squares } = this.sets;
    const margin = count < 2 ? null : studentT(count - 1) * Math.sqrt(squares / (count - 1) / count);
    return { mean: this.total / Math.max(1, this.count), margin };
  }
}

/** Adds up the games of one bot, or of more than two, in order and in constant memory. */
export class RankTally {
  private games = 0;
  private readonly bots: { name: string; wins: number; rank: Average; score: Average; faults: BotSummary['faults'] }[];
  private readonly seatRanks: Average[];

  constructor(names: readonly string[]) {
    const average = (): Average => new Average(names.length);
    this.bots = names.map((name) => ({ name, wins: 0, rank: average(), score: average(), faults: {} }));
    this.seatRanks = names.map(average);
  }

  add({ seats, result, faults }: DuelGame): void {
    const ranks = result.seats.map(({ rank }) => rank);
    this.games++;
    this.bots.forEach((bot, at) => {
      const [seat, verdict] = [seats[at], faults[at]?.verdict];
      if (outcomeOf(ranks, seat) === 0) bot.wins++;
      bot.rank.add(ranks[seat]);
      bot.score.add(result.seats[seat].score);
      this.seatRanks[seat].add(ranks[seat]);
      if (verdict) bot.faults[verdict] = (bot.faults[verdict] ?? 0) + 1;
    });
  }

  get summary(): RankSummary {
    return {
      games: this.games,
      bots: this.bots.map((bot) => ({ ...bot, rank: bot.rank.estimate, score: bot.score.estimate })),
      seatRanks: this.seatRanks.map(({ estimate }) => estimate.mean),
    };
  }
}
