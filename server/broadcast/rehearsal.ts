import type { Desk } from '../../shared/broadcast/desk.ts';
import type { ShownSeries, Standings } from '../../shared/broadcast/overlay.ts';
import type { BracketBox } from '../../shared/contest/views.ts';
import { numbered } from '../../shared/formats/format.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type Viewer, viewersOf } from '../../shared/game/seats.ts';
import { keyOf, seatCount } from '../../shared/game/setup.ts';
import type { MatchRegistry } from '../live/registry.ts';
import { countdownOf, type DeskState, deskOverlay } from './desk.ts';
import { deskPace } from './game-source.ts';
import { hostHouseMatch } from './house-match.ts';
import { type Ending, type Show, type Shown, seriesOfOne, showLive } from './match-show.ts';
import type { Output } from './packet-log.ts';

const STAGE = 'Rehearsal';

/**
 * The whole show, from the countdown to a champion, between stand-ins. It is given the contest's title and
 * game and no way into the database, so it cannot tell a team, a secret map or a result.
 */
export class Rehearsal {
  private readonly steps = this.run();
  private boxes: BracketBox[] = [];

  constructor(
    private readonly registry: MatchRegistry,
    private readonly contest: { readonly id: string; readonly title: string },
    private readonly game: Game,
    private desk: Desk,
  ) {}

  async step({ desk }: DeskState): Promise<Output> {
    this.desk = desk;
    const { slide, encoder } = (await this.steps.next()).value;
    const overlay = { ...deskOverlay(this.contest.id, desk), title: this.contest.title, game: keyOf(this.game), slide };
    return {
      overlay: { ...overlay, standings: 'series' in slide ? this.standings : undefined },
      game: encoder && { series: STAGE, number: this.boxes.filter(({ gamesWon }) => gamesWon).length, encoder },
      isIdle: !encoder,
    };
  }

  stop(): void {
    void this.steps.return(undefined as never);
  }

  /** A game that is not for two has no bracket. */
  private get standings(): Standings | undefined {
    return this.boxes.length > 0 ? { stage: STAGE, bracket: this.boxes, columns: [], rows: [] } : undefined;
  }

  private async *run(): Show<never> {
    const { game } = this;
    for (let slide = countdownOf(this.desk); slide; slide = countdownOf(this.desk)) yield { game, slide };
    const seats = seatCount(game);
    const winner = seats === 2 ? yield* this.showKnockout() : yield* this.showSeries('Final', numbered(seats));
    const champion = { id: STAGE, name: standIn(winner).name };
    for (;;) yield { game, slide: { kind: 'champion', champion, standings: this.standings } };
  }

  /** Gives the winner. */
  private async *showKnockout(): Show<number> {
    const semiFinals = [
      [0, 3],
      [1, 2],
    ];
    const box = (round: number, label: string, teams: readonly number[]): BracketBox => {
      const [first = 'open', second = 'open'] = teams.map(standIn);
      return { section: 'main', round, label, slots: [first, second] };
    };
    this.boxes = [...semiFinals.map((teams) => box(1, 'Semi-final', teams)), box(2, 'Final', [])];
    const finalists: number[] = [];
    for (const [at, teams] of semiFinals.entries()) {
      finalists.push(yield* this.showSeries('Semi-final', teams, at));
      this.boxes = this.boxes.with(2, box(2, 'Final', finalists));
      yield* this.hold({ game: this.game, slide: { kind: 'standings', standings: this.standings } });
    }
    return yield* this.showSeries('Final', finalists, 2);
  }

  /** Plays one game, enters its result in a box of the bracket, and gives the winner. */
  private async *showSeries(label: string, teams: readonly number[], box?: number): Show<number> {
    const names = teams.map((team) => standIn(team).name);
    const favourite = teams.indexOf(Math.min(...teams));
    const tieBreak = box === undefined ? undefined : { after: 1, games: 0, favourite: names[favourite] };
    const series = { ...seriesOfOne(`${STAGE} ${box}`, STAGE, label, names), tieBreak };
    yield* this.hold({ game: this.game, slide: { kind: 'pairing', series } });
    const ending = yield* this.showGame(series);
    if (!ending) return teams[favourite];

    const { slide } = ending;
    const winner = slide.result.winner ?? favourite;
    const decidedBy = slide.result.winner === null ? ('seed' as const) : undefined;
    if (box !== undefined)
      this.boxes = this.boxes.with(box, { ...this.boxes[box], winner, gamesWon: slide.series.gamesWon, decidedBy });
    const decided = { ...slide.series, tieBreak: tieBreak && { ...tieBreak, decidedBy } };
    yield* this.hold({ ...ending, slide: { ...slide, series: decided, seriesWinner: winner } });
    return teams[winner];
  }

  private async *showGame(series: ShownSeries): Show<Ending | undefined> {
    let stopped = false;
    const pace = deskPace(
      this.game,
      () => this.desk,
      () => stopped,
    );
    const match = await hostHouseMatch(this.registry, this.game, series.names, pace);
    const view = (): Viewer => (viewersOf(series.names.length).includes(this.desk.view) ? this.desk.view : 'public');
    try {
      return yield* showLive(match, series, view);
    } finally {
      stopped = true;
      match.cancel('The rehearsal has moved on.');
    }
  }

  private *hold(shown: Shown): Generator<Shown, void, void> {
    for (let step = 0; step < Math.max(1, this.desk.breakSeconds) || this.desk.paused; step++) yield shown;
  }
}

function standIn(team: number): { id: string; name: string; seed: number } {
  return { id: `stand-in-${team}`, name: `Stand-in ${'ABCDEFGH'[team]}`, seed: team + 1 };
}
