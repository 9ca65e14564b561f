import { type Pair, SEATS } from '../../../shared/game/seats.ts';
import type { Verdict } from '../../../shared/replay/result.ts';
import type { DuelGame } from './schedule.ts';
import { estimateElo, logLikelihoodRatio, SPRT_BOUND, type SprtVerdict, sprtVerdict } from './statistics.ts';

/** From the first bot's side. */
export interface Results {
  wins: number;
  draws: number;
  losses: number;
}

export interface Sprt {
  readonly elo0: number;
  readonly elo1: number;
  readonly llr: number;
  readonly bound: number;
}

export interface DuelSummary extends Results {
  readonly games: number;
  readonly elo: number;
  readonly eloLow: number;
  readonly eloHigh: number;
  /** Null without a test. */
  readonly sprt: SprtVerdict | null;
  readonly test?: Sprt;
  readonly bySeat: Pair<Results>;
  readonly byMap: Readonly<Record<string, Results>>;
  /** For the first and the second bot, how many games ended with each verdict but `ok`. */
  readonly faults: Pair<Partial<Record<Verdict, number>>>;
}

const blank = (): Results => ({ wins: 0, draws: 0, losses: 0 });

/** Adds up the games of two bots, in order, in constant memory. */
export class Tally {
  private games = 0;
  private readonly overall = blank();
  private readonly bySeat: Pair<Results> = [blank(), blank()];
  private readonly byMap = new Map<string, Results>();
  private readonly faults: DuelSummary['faults'] = [{}, {}];
  private readonly pairs: [number, number, number, number, number] = [0, 0, 0, 0, 0];
  private halfPointsInPair = 0;
  private llr = 0;

  constructor(private readonly hypotheses?: Pair<number>) {}

  get decided(): boolean {
    return sprtVerdict(this.llr) !== 'undecided';
  }

  add({ seats: [seat], result, faults }: DuelGame): void {
    const outcome = result.winner === null ? 'draws' : result.winner === seat ? 'wins' : 'losses';
    const onMap = this.byMap.get(result.map) ?? blank();
    this.byMap.set(result.map, onMap);
    for (const record of [this.overall, this.bySeat[seat], onMap]) record[outcome]++;
    for (const bot of SEATS) {
      const verdict = faults[bot]?.verdict;
      if (verdict) this.faults[bot][verdict] = (this.faults[bot][verdict] ?? 0) + 1;
    }

    this.halfPointsInPair += { wins: 2, draws: 1, losses: 0 }[outcome];
    if (++this.games % 2 === 1) return;
    this.pairs[this.halfPointsInPair]++;
    this.halfPointsInPair = 0;
    if (this.hypotheses) this.llr = logLikelihoodRatio(this.pairs, ...this.hypotheses);
  }

  get summary(): DuelSummary {
    const { games, overall, bySeat, faults, hypotheses, llr } = this;
    return {
      games,
      ...overall,
      ...estimateElo(overall.wins + overall.draws / 2, games, this.pairs),
      sprt: hypotheses ? sprtVerdict(llr) : null,
      test: hypotheses && { elo0: hypotheses[0], elo1: hypotheses[1], llr, bound: SPRT_BOUND },
      bySeat,
      byMap: Object.fromEntries(this.byMap),
      faults,
    };
  }
}
