import { setTimeout as sleep } from 'node:timers/promises';
import type { Desk } from '../../shared/broadcast/desk.ts';
import type { GameSlide, Overlay, Slide } from '../../shared/broadcast/overlay.ts';
import { PACKET_MS } from '../../shared/broadcast/packet.ts';
import { type Fixture, nextFixture, seriesResult } from '../../shared/formats/series.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type Viewer, viewersOf } from '../../shared/game/seats.ts';
import { keyOf, seatCount } from '../../shared/game/setup.ts';
import { type Contest, changeContest, findContest } from '../contest/contest.ts';
import { loadSeries, revealGames, type Series } from '../contest/series/games.ts';
import { findTeam } from '../contest/teams.ts';
import { countdownOf, type DeskState, deskOverlay, nextOnDesk, recordNextSeries, startNextSeries } from './desk.ts';
import { showExhibition } from './exhibition.ts';
import { GameEncoder } from './game-encoder.ts';
import type { GameSource, ProducerServices } from './game-source.ts';
import type { Show } from './match-show.ts';
import type { Output, ResumePoint } from './packet-log.ts';
import { SeriesGames } from './series-games.ts';
import { reelOf, shownSeriesOf, standingsOf } from './slides.ts';

/** A result stays up for longer, as viewers are shown the game's biggest moments again meanwhile. */
const RESULT_BREAKS = 4;

/** Each `yield` ends a step. A step lasts a second, and what it has set is sent before the next begins. */
type Steps<Result = void> = AsyncGenerator<void, Result, void>;

/** The running order of a broadcast: countdown, pairing, games, standings, and so on to the champion. */
export class Schedule {
  private readonly steps = this.run();
  private desk: Desk;
  private showing: string | null;
  private slide: Slide = { kind: 'standings' };
  private game: Output['game'];
  /** The version that the latest game shown was played by. */
  private rules: Game | undefined;
  private games: SeriesGames | undefined;
  private exhibition: Show | undefined;
  /** What the overlay has besides the slide and the desk's own part. */
  private extras: Partial<Pick<Overlay, 'startsIn' | 'standings' | 'caption'>> = {};
  /** The stage of the latest series shown. */
  private stage: string | undefined;

  constructor(
    private readonly services: ProducerServices,
    private contest: Contest,
    { desk, showing }: DeskState,
    private resumePoint: ResumePoint | undefined,
  ) {
    this.desk = desk;
    this.showing = showing;
  }

  async step({ desk, showing }: DeskState): Promise<Output> {
    this.desk = desk;
    this.showing = showing;
    await this.steps.next();
    return { overlay: this.overlayOf(this.slide, desk), game: this.game, isIdle: this.showing === null && !this.game };
  }

  /** What is left up when the broadcast has gone off air. */
  offAir({ desk, showing }: DeskState): Output {
    this.extras = {};
    return { overlay: this.overlayOf({ kind: 'off' }, desk), game: undefined, isIdle: showing === null };
  }

  stop(): void {
    this.games?.stop();
    void this.exhibition?.return();
    this.games = undefined;
    this.exhibition = undefined;
    this.game = undefined;
    this.extras = {};
  }

  private get breakSteps(): number {
    return Math.max(1, this.desk.breakSeconds);
  }

  private overlayOf(slide: Slide, desk: Desk): Overlay {
    return {
      title: this.contest.definition.title,
      game: keyOf(this.rules ?? this.contest.game),
      ...deskOverlay(this.contest.id, desk),
      ...this.extras,
      slide,
    };
  }

  private async *run(): Steps {
    const { db } = this.services;
    for (;;) {
      const countdown = this.showing === null && countdownOf(this.desk);
      if (countdown) {
        this.slide = countdown;
        yield;
        continue;
      }
      if (this.showing === null && this.desk.exhibition) {
        yield* this.showGuest(this.desk.exhibition.guest);
        this.stop();
        yield* this.showStandings(1);
        continue;
      }
      if (this.showing === null && !this.desk.paused && (await nextOnDesk(db, this.contest.id, this.desk)))
        this.showing = (await changeContest(db, this.contest.id, startNextSeries)) ?? null;
      const { showing } = this;
      if (showing === null) {
        yield* this.showStandings(1);
        continue;
      }
      yield* this.showSeries(showing);
      this.stop();
      await db.updateTable('broadcasts').set({ showing: null }).where('showing', '=', showing).execute();
      this.showing = null;
      yield* this.showStandings(this.breakSteps);
    }
  }

  private async *showStandings(steps: number): Steps {
    const { db } = this.services;
    for (let step = 0; step < steps; step++) {
      this.contest = await findContest(db, this.contest.id);
      const { champion } = this.contest;
      const standings = await standingsOf(db, this.contest, champion === null ? this.stage : undefined);
      const team =
        champion !== null && !(await nextOnDesk(db, this.contest.id, this.desk)) && (await findTeam(db, champion));
      this.slide = team
        ? { kind: 'champion', champion: { id: team.id, name: team.name }, standings, reel: await reelOf(db, team.id) }
        : { kind: 'standings', standings };
      yield;
    }
  }

  private async *showGuest(guest: string): Steps {
    this.exhibition = showExhibition(this.services, await findContest(this.services.db, this.contest.id), guest);
    for await (const { game, slide, encoder, caption } of this.exhibition) {
      this.rules = game;
      this.slide = slide;
      this.game = encoder && { series: 'exhibition', number: 0, encoder };
      this.extras = caption === undefined ? {} : { caption };
      yield;
      if (this.desk.exhibition?.guest !== guest) return;
    }
  }

  private async *showSeries(id: string): Steps {
    const { db } = this.services;
    let series = await loadSeries(db, id);
    if (!series || (series.status !== 'pending' && series.games.length === 0)) return;
    this.stage = series.stage;
    const resumed = this.resumePoint?.series === id ? this.resumePoint : undefined;
    let number = series.held ? series.games.filter(({ shown }) => shown).length : (resumed?.number ?? 0);
    const games = new SeriesGames(this.services, () => this.desk);
    this.games = games;
    // The bracket already has the result of a finished series that is shown again.
    if (series.status === 'pending') this.extras = { standings: await standingsOf(db, this.contest, series.stage) };
    const pairing = await shownSeriesOf(db, this.contest, series, series.games.slice(0, number));
    if (!resumed || this.desk.delaySeconds > 0) this.slide = { kind: 'pairing', series: pairing };
    if (this.desk.delaySeconds > 0) await changeContest(db, this.contest.id, recordNextSeries);
    if (!resumed) {
      await games.playAhead(id);
      yield* this.hold(id);
    }

    while (series && this.showing === id) {
      const fixture = nextFixture(series.terms.rules, series.games.slice(0, number));
      if (!fixture || (number >= series.games.length && series.status !== 'pending')) return;
      if (await games.canOpen(series, fixture)) {
        yield* this.showGame(games, series, fixture);
        number++;
      } else {
        yield;
      }
      series = await loadSeries(db, id);
    }
  }

  private async *showGame(games: SeriesGames, series: Series, fixture: Fixture): Steps {
    const { db } = this.services;
    const { number, first } = fixture;
    const { resumePoint } = this;
    const seen = resumePoint?.series === series.id && resumePoint.number === number ? resumePoint.moves : undefined;
    const source = yield* this.awaitSource(games.open(series, fixture, seen));
    await games.playAhead(series.id);
    yield* this.awaitDelay(series.id, source);
    if (this.showing !== series.id) return;
    const { game } = source;
    this.rules = game;
    const seats = seatCount(game, source.script.seats);
    const wantedView = (): Viewer => (viewersOf(seats).includes(this.desk.view) ? this.desk.view : 'public');
    const encoder = new GameEncoder(game, source.script, seen?.length ?? 0, wantedView(), source.exits);
    this.game = { series: series.id, number, encoder };
    this.resumePoint = undefined;
    const before = series.games.slice(0, number);
    const slide: GameSlide = {
      kind: 'game',
      number: number + 1,
      first,
      standIns: seats - series.sides.length || undefined,
      premiere: source.premiere,
      view: encoder.view,
      series: await shownSeriesOf(db, this.contest, series, before),
      notice: seen && noticeAt(encoder.turn),
    };
    this.slide = slide;
    yield;

    // A live game may run at twice its pace to catch up, unless it is meant to stay behind.
    const { delaySeconds } = this.desk;
    const speed = (): number =>
      source.premiere || (delaySeconds > 0 && this.desk.delaySeconds >= delaySeconds) ? 1 : 2;
    for (let due = 0; !encoder.over; due %= 1) {
      if (this.showing !== series.id) return;
      if (encoder.view !== wantedView()) encoder.startSegment(wantedView());
      if (!this.desk.paused) due += (speed() * this.desk.pace * PACKET_MS) / game.tickMs;
      encoder.advance(Math.floor(due), source.availableMoves());
      this.slide = { ...slide, view: encoder.view, troubles: encoder.troubles };
      yield;
    }
    // Viewers need a step to play out the last packet.
    yield;
    const result = await source.result;

    await changeContest(db, this.contest.id, (change) => revealGames(change, series.id, number));
    const played = [...before, { first, result }];
    const { rules } = series.terms;
    const seriesWinner = nextFixture(rules, played) ? undefined : seriesResult(rules, played).winner;
    this.slide = {
      ...slide,
      view: encoder.view,
      troubles: encoder.troubles,
      result,
      seriesWinner,
      series: await shownSeriesOf(db, this.contest, series, played),
    };
    yield* this.hold(series.id, RESULT_BREAKS);
  }

  /** Leaves a slide up for the length of so many breaks, and for as long as the desk is paused. */
  private async *hold(id: string, breaks = 1): Steps {
    const steps = (): number => Math.max(1, breaks * this.desk.breakSeconds);
    for (let step = 0; this.showing === id && (step < steps() || this.desk.paused); step++) yield;
  }

  /** Leaves the pairing or the last result up, with a countdown, while the delay holds back a game's first turn. */
  private async *awaitDelay(id: string, source: GameSource): Steps {
    while (this.showing === id && source.secondsToStart() > 0) {
      this.extras.startsIn = source.secondsToStart();
      yield;
    }
    this.extras.startsIn = undefined;
  }

  /** Keeps the steps going while a game is prepared, which may need a build. */
  private async *awaitSource(work: Promise<GameSource>): Steps<GameSource> {
    while ((await Promise.race([work, sleep(PACKET_MS / 4)])) === undefined) yield;
    return work;
  }
}

function noticeAt(turn: number): string {
  return turn > 0 ? `resumed from its recorded moves at turn ${turn}` : 'restarted from its first turn';
}
