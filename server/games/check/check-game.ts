import { join } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { plural } from '../../../shared/base/text.ts';
import { defineGame } from '../../../shared/game/define-game.ts';
import { Searcher } from '../../../shared/game/lookahead/searcher.ts';
import { type Options, readOptions } from '../../../shared/game/options.ts';
import type { OwnGame } from '../../../shared/game/rules.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';
import { createBrain } from '../../../shared/game/setup.ts';
import { findRules, findScript, type GameBundle } from '../bundle.ts';
import { bundleOf, loadGame, sourceOf } from '../own-games.ts';
import { runView } from '../run-rules.ts';
import { findAdvantage } from './fairness.ts';
import { type Finding, Findings } from './findings.ts';
import { Inspector } from './inspector.ts';
import { watchedGlobals } from './outside.ts';
import { withPicturesChecked } from './pictures.ts';
import { builtin, CARELESS, LATE, type Players } from './players.ts';
import { Referee } from './referee.ts';
import { findMisspelt } from './spelling.ts';

/** Each is shared among the numbers of seats. A small game stops at the count of matches, and a large one at the work. */
const THOROUGH = { matches: 40, work: 300_000 };
const QUICK = { matches: 6000, work: 30_000_000 };
/** With fewer, not even a seat that always wins could be told from luck. */
const LEAST_QUICK_MATCHES = 30;
const SEARCHED_TURNS = 24;

export interface CheckSettings {
  readonly options?: Options;
  readonly maxTurns: number;
}

export interface CheckReport {
  readonly matches: number;
  readonly findings: readonly Finding[];
}

/** Plays a game many times, the same way in every run. A folder that holds no game is an InputError, not a finding. */
export async function checkGame(folder: string, settings: CheckSettings): Promise<CheckReport> {
  findRules(folder);
  let loaded: OwnGame;
  let check: Check;
  try {
    loaded = await loadGame(folder);
    check = new Check(bundleOf(loaded) as GameBundle, folder, settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { matches: 0, findings: [{ severity: 'fault', problem: error.message }] };
  }
  readOptions(loaded.options, settings.options);
  return check.run();
}

class Check {
  private readonly findings = new Findings();
  private readonly inspector: Inspector;
  private readonly game: OwnGame;
  private readonly referee: Referee;
  private readonly seatCounts: number[];

  constructor(
    private readonly bundle: GameBundle,
    folder: string,
    settings: CheckSettings,
  ) {
    this.inspector = new Inspector(bundle, folder, this.findings);
    this.game = defineGame(this.inspector.watched, sourceOf(bundle));
    const unwatched = watchedGlobals(() => {});
    const bareView = runView(bundle, folder, unwatched);
    const view = bareView && withPicturesChecked(bareView, join(folder, findScript(folder, 'view') ?? ''));
    this.referee = new Referee(this.game, this.inspector, this.findings, { ...settings, view });
    this.seatCounts = seatNumbers(this.game.rules.seats.max + 1).slice(this.game.rules.seats.min);
  }

  run(): CheckReport {
    const { rules } = this.game;
    this.checkSpelling();
    const house = Object.keys(rules.bots ?? {}).map((name) => builtin(name, 'random'));
    // A hang or a game without end is slow to find, so each kind of player stops at its first failure.
    const isSound = [builtin('random'), builtin('idle'), LATE, ...(rules.legalMoves ? [] : [CARELESS])].every(
      (players) => this.seatCounts.every((seats) => this.playThoroughly(seats, players)),
    );
    this.inspector.repeatCalls();
    if (isSound && !this.findings.hasFault && this.seatCounts.every((seats) => this.compareSeats(seats))) {
      for (const players of house)
        this.referee.play({ seats: rules.seats.max, seed: 1, players, isThorough: false, turns: SEARCHED_TURNS });
      this.trySearch();
    }
    return { matches: this.referee.matches, findings: this.findings.list() };
  }

  private checkSpelling(): void {
    for (const { written, meant } of findMisspelt(this.inspector.bare)) {
      this.findings.add(`spelling ${written}`, {
        severity: 'warning',
        place: this.inspector.placeOf(written),
        problem: `Ringside does not use ${written}. Did you mean ${meant}?`,
      });
    }
  }

  private playThoroughly(seats: number, players: Players): boolean {
    // Every map gets at least one match between random players.
    const least = typeof players.name !== 'string' && players.name(0) === 'random' ? this.game.maps.listed?.length : 1;
    return this.playMany(seats, players, THOROUGH, least ?? 1) !== undefined;
  }

  /** The final scores of each match, or undefined once one fails. */
  private playMany(
    seats: number,
    players: Players,
    budget: typeof QUICK,
    least: number,
  ): (readonly number[])[] | undefined {
    const { referee, seatCounts } = this;
    const [most, limit] = [budget.matches / seatCounts.length, referee.work + budget.work / seatCounts.length];
    const results: (readonly number[])[] = [];
    for (let seed = 1; seed <= least || (seed <= most && referee.work < limit); seed++) {
      const scores = referee.play({ seats, seed, players, isThorough: budget === THOROUGH });
      if (scores === undefined) return undefined;
      results.push(scores);
    }
    return results;
  }

  /** Gives false if a match failed. */
  private compareSeats(seats: number): boolean {
    const { rules, sides } = this.game;
    const results = this.playMany(seats, builtin('random'), QUICK, LEAST_QUICK_MATCHES);
    const advantage = results && findAdvantage(results);
    if (!results || !advantage) return results !== undefined;

    const { seat, over, ahead, behind } = advantage;
    const hasMoves = rules.legalMoves !== undefined || rules.bots?.random !== undefined;
    const severity = advantage.isDecisive && hasMoves ? 'fault' : 'warning';
    const name = (one: number): string => `seat ${one} (${sides[one].name})`;
    this.findings.add(`advantage ${severity}`, {
      severity,
      problem:
        `${name(seat)} has an advantage. With ${seats} seats and ${hasMoves ? 'random' : 'no'} moves, on seeds 1 to ${results.length}, ` +
        `it finished ahead of ${name(over)} ${plural(ahead, 'time')} and behind it ${plural(behind, 'time')}.`,
      advice:
        severity === 'fault'
          ? 'The seat would settle most matches. Let `random` choose who starts and where, or give the others something in return.'
          : 'Duels and contests even this out by rotating the seats. To remove it, let `random` choose who starts and where.',
    });
    return true;
  }

  /** Says so if the derived bots cannot search well. */
  private trySearch(): void {
    const { findings, inspector, game } = this;
    if (!game.rules.legalMoves) {
      if (game.rules.bots?.strong) return;
      findings.add('search', {
        severity: 'warning',
        problem:
          'there is no legalMoves, so builtin:strong cannot search, there are no levels, and people get no buttons.',
        advice:
          'Add legalMoves(sight, seat). If there are too many moves to list, write house bots named random and strong.',
      });
      return;
    }

    // The search imagines states that no match reaches, and the inspector would blame the rules for those.
    const bare = defineGame(inspector.bare, sourceOf(this.bundle));
    const explained: boolean[] = [];
    const players: Players = {
      name: (seat) => (seat === 0 ? 'level1' : 'random'),
      create(_game, seat, seed) {
        const brain = createBrain(bare, seat === 0 ? 'level1' : 'random', seat, seed);
        if (!(brain instanceof Searcher)) return brain;
        return {
          move(sight) {
            const move = brain.move(sight);
            explained.push(brain.explains(sight));
            return move;
          },
        };
      },
    };
    this.referee.play({ seats: game.rules.seats.max, seed: 1, players, isThorough: false, turns: SEARCHED_TURNS });
    const missed = explained.filter((fits) => !fits).length;
    if (missed <= explained.length / 4) return;
    const share = `${missed} of ${plural(explained.length, 'move')}`;
    findings.add('search', {
      severity: 'warning',
      ...(game.rules.guess
        ? {
            place: inspector.placeOf('guess'),
            problem: `for ${share}, guess threw, or made a state that does not give the sight that it was made from.`,
            advice: 'builtin:strong and the levels plan from those states, so they may play badly.',
          }
        : {
            problem: `for ${share}, builtin:strong could not rebuild a state from its sight, so it may play little better than random.`,
            advice: 'Add guess(sight, seat, random), which returns a whole state with the hidden parts made up.',
          }),
    });
  }
}
