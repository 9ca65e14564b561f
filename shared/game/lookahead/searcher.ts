import type { Brain, MapFormat } from '../contract.ts';
import { copyJson, sameJson } from '../json.ts';
import { readOptions } from '../options.ts';
import type { Random } from '../random.ts';
import type { OwnParts, OwnSight, Rules } from '../rules.ts';
import { Belief } from './belief.ts';
import { Simulator } from './simulator.ts';
import { TreeSearch } from './tree.ts';

/**
 * The work of one move. A step costs `STEP_COST`, plus the length in JSON of a state and of each mover's sight, so that
 * a large game gets fewer steps. A clock would make the same seed play differently from one run to the next.
 */
const FULL_WORK = 6_000_000;
const STEP_COST = 200;
/** A game whose turns are shorter than this gets less work, in proportion. */
const FULL_PACE_MS = 200;
const LEAST_PACE_MS = 20;
/** Keeping track of the state gets the same work at every level, so that a weak bot is short-sighted but not lost. */
const TRACKING_SHARE = 1 / 4;

export interface Level {
  /** Its share of the full work. */
  readonly effort: number;
  /** How many of its own moves it plans, where the scores change as the game goes on. */
  readonly horizon: number;
}

export const STRONG: Level = { effort: 1, horizon: 10 };

export const LEVELS: readonly Level[] = [
  { effort: 1 / 500, horizon: 2 },
  { effort: 1 / 180, horizon: 3 },
  { effort: 1 / 60, horizon: 4 },
  { effort: 1 / 22, horizon: 5 },
  { effort: 1 / 8, horizon: 6 },
  { effort: 1 / 3, horizon: 8 },
  STRONG,
  { effort: 4, horizon: 12 },
];

/** A bot for any rules with `legalMoves`. It has only its own sights, its own generator, and the maps that the game lists. */
export class Searcher implements Brain<OwnParts> {
  private tools?: { simulator: Simulator; belief: Belief; stateSize: number; movers: number };
  private guess?: () => unknown;

  constructor(
    private readonly rules: Rules,
    private readonly maps: MapFormat<unknown>,
    private readonly level: Level,
    private readonly seat: number,
    private readonly random: Random,
  ) {}

  move({ sight, seats, turn }: OwnSight): unknown {
    const { rules, seat, random, level } = this;
    const moves = rules.legalMoves?.(sight, seat) ?? [];
    this.tools ??= this.prepare(seats);
    const { simulator, belief, stateSize, movers } = this.tools;
    const pace = Math.min(1, Math.max(LEAST_PACE_MS, rules.tickMs ?? FULL_PACE_MS) / FULL_PACE_MS);
    const fullSteps = (pace * FULL_WORK) / (STEP_COST + stateSize + movers * JSON.stringify(sight).length);

    if (rules.guess) {
      this.guess = () => simulator.copy(rules.guess?.(sight, seat, random));
    } else {
      const states = belief.observe(sight, turn, fullSteps * TRACKING_SHARE);
      this.guess = () => simulator.copy(random.pick(states));
    }
    const effort = { steps: fullSteps * level.effort, horizon: level.horizon };
    const move = moves.length < 2 ? moves[0] : new TreeSearch(simulator, moves, effort).bestMove(this.guess);
    belief.played(move);
    return copyJson(move);
  }

  /** Whether the latest move was planned from states that give exactly this sight. */
  explains({ sight }: OwnSight): boolean {
    const { tools, guess } = this;
    if (!tools || !guess) return false;
    return tools.simulator.attempt(() => sameJson(copyJson(tools.simulator.sight(guess())), sight)) ?? false;
  }

  private prepare(seats: number): NonNullable<Searcher['tools']> {
    const { rules, seat, random } = this;
    // The match's own map and options may be secrets, so the bot learns of them only through its sights.
    const maps = (this.maps.listed ?? []).map(({ text }) => this.maps.read(text));
    const options = readOptions(rules.options ?? {});
    const begin = (): unknown => rules.start({ seats, random, options, map: copyJson(random.pick(maps)) });
    const simulator = new Simulator(rules, seat, seats, random, begin);
    const sizes = simulator.attempt(() => {
      const state = simulator.start();
      return { stateSize: JSON.stringify(state).length, movers: Math.max(1, rules.toMove(state).length) };
    });
    return { simulator, belief: new Belief(simulator), stateSize: 0, movers: seats, ...sizes };
  }
}
