import { setTimeout as sleep } from 'node:timers/promises';
import type { Desk } from '../../shared/broadcast/desk.ts';
import type { GameSlide, Slide } from '../../shared/broadcast/overlay.ts';
import { PACKET_MS } from '../../shared/broadcast/packet.ts';
import { type Fixture, nextFixture, seriesResult } from '../../shared/formats/series.ts';
import type { Script } from '../../shared/replay/playback.ts';
import { type Contest, changeContest, findContest } from '../contest/contest.ts';
import { loadSeries, revealGames, type Series } from '../contest/series/games.ts';
import { findTeam } from '../contest/teams.ts';
import { nextOnDesk, startNextSeries } from './desk.ts';
import { GameEncoder } from './game-encoder.ts';
import { type GameSource, liveSource, type ProducerServices, recordedSource } from './game-source.ts';
import { shownSeriesOf, standingsOf } from './slides.ts';

/** Each `yield` waits for the next beat, by which time what has been set has been sent. */
type Steps = AsyncGenerator<void, void, void>;

/** How far a broadcast had come when its last producer stopped. */
export interface ResumePoint {
  /** A series' id and a game's number. */
  readonly fixture: string;
  readonly moves: Script['moves'];
}

/** The running order of a broadcast: countdown, pairing, games, standings, and so on to the champion. */
export class Schedule {
  slide: Slide = { kind: 'standings' };
  encoder: GameEncoder | undefined;
  fixture = '';
  private source: Promise<GameSource> | undefined;
  private stage: string | undefined;

  /** The producer brings `desk` and `showing` up to date before each beat. */
  constructor(
    private readonly services: ProducerServices,
    public contest: Contest,
    public desk: Desk,
    public showing: string | null,
    private resumePoint: ResumePoint | undefined,
  ) {}

  async *run(): Steps {
    const { db } = this.services;
    for (;;) {
      const waitMs = this.desk.startsAt === null ? 0 : Date.parse(this.desk.startsAt) - Date.now();
      if (this.showing === null && waitMs > 0) {
        this.slide = { kind: 'countdown', seconds: Math.ceil(waitMs / 1000) };
        yield;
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
      yield* this.showStandings(Math.max(1, this.desk.breakSeconds));
    }
  }

  stop(): void {
    this.source?.then(
      (source) => source.stop(),
      () => {},
    );
    [this.source, this.encoder, this.fixture] = [undefined, undefined, ''];
  }

  private async *showStandings(beats: number): Steps {
    const { db } = this.services;
    for (let beat = 0; beat < beats; beat++) {
      this.contest = await findContest(db, this.contest.id);
      const { champion } = this.contest;
      const standings = await standingsOf(db, this.contest, champion === null ? this.stage : undefined);
      const team =
        champion !== null && !(await nextOnDesk(db, this.contest.id, this.desk)) && (await findTeam(db, champion));
      this.slide = team
        ? { kind: 'champion', champion: { id: team.id, name: team.name }, standings }
        : { kind: 'standings', standings };
      yield;
    }
  }

  private async *showSeries(id: string): Steps {
    const { db } = this.services;
    let series = await loadSeries(db, id);
    if (!series || (series.status !== 'pending' && series.games.length === 0)) return;
    this.stage = series.stage;
    const [markedSeries, markedGame] = this.resumePoint?.fixture.split(' ') ?? [];
    const resumeAt = markedSeries === id ? Number(markedGame) : 0;
    let number = series.held ? series.games.filter(({ shown }) => shown).length : resumeAt;
    if (markedSeries !== id) {
      this.slide = {
        kind: 'pairing',
        series: await shownSeriesOf(db, this.contest, series, series.games.slice(0, number)),
      };
      yield* this.hold(id);
    }

    while (series && this.showing === id) {
      const fixture = nextFixture(series.terms.rules, series.games.slice(0, number));
      const isPlayed = number < series.games.length;
      if (!fixture || (!isPlayed && series.status !== 'pending')) return;
      const isWithWorkers = await db.selectFrom('jobs').select('id').where('id', '=', id).executeTakeFirst();
      if (isPlayed || (series.held && !isWithWorkers && !(await findContest(db, series.contest)).paused)) {
        yield* this.showGame(series, fixture);
        number++;
      } else {
        yield;
      }
      series = await loadSeries(db, id);
    }
  }

  private async *showGame(series: Series, fixture: Fixture): Steps {
    const { db } = this.services;
    const { game } = this.contest;
    const { number, first } = fixture;
    const name = `${series.id} ${number}`;
    const seen = this.resumePoint?.fixture === name ? this.resumePoint.moves : undefined;
    const stored = series.games.at(number);
    const source = yield* this.awaitSource(
      stored
        ? recordedSource(db, stored.id)
        : liveSource(this.services, game, series, fixture, seen ?? [], () => this.desk),
    );
    const encoder = new GameEncoder(game, source.script, seen?.length ?? 0, this.desk.view);
    [this.encoder, this.fixture, this.resumePoint] = [encoder, name, undefined];
    const before = series.games.slice(0, number);
    const slide: GameSlide = {
      kind: 'game',
      number: number + 1,
      first,
      premiere: source.premiere,
      view: encoder.view,
      series: await shownSeriesOf(db, this.contest, series, before),
      notice: seen && noticeAt(encoder.turn),
    };
    this.slide = slide;
    yield;

    // A live game may run at twice its pace, to catch up when the delay has been shortened.
    for (let due = 0; !encoder.over; due %= 1) {
      if (this.showing !== series.id) return;
      if (encoder.view !== this.desk.view) encoder.startSegment(this.desk.view);
      this.slide = { ...slide, view: encoder.view };
      if (!this.desk.paused) due += ((source.premiere ? 1 : 2) * this.desk.pace * PACKET_MS) / game.tickMs;
      encoder.advance(Math.floor(due), source.availableMoves());
      yield;
    }
    // Viewers take a beat to play out the last packet.
    yield;
    const result = await source.result;

    await changeContest(db, this.contest.id, (change) => revealGames(change, series.id, number));
    const played = [...before, { first, result }];
    const { rules } = series.terms;
    const seriesWinner = nextFixture(rules, played) ? undefined : seriesResult(rules, played).winner;
    this.slide = {
      ...slide,
      view: encoder.view,
      result,
      seriesWinner,
      series: await shownSeriesOf(db, this.contest, series, played),
    };
    yield* this.hold(series.id);
  }

  /** Leaves a slide up for the length of a break, and for as long as the desk is paused. */
  private async *hold(id: string): Steps {
    for (let beat = 0; this.showing === id && (beat < Math.max(1, this.desk.breakSeconds) || this.desk.paused); beat++)
      yield;
  }

  /** Keeps the beat going while source is prepared, which may need a build. */
  private async *awaitSource(work: Promise<GameSource>): AsyncGenerator<void, GameSource, void> {
    this.source = work;
    while ((await Promise.race([work, sleep(PACKET_MS / 4)])) === undefined) yield;
    return work;
  }
}

function noticeAt(turn: number): string {
  return turn > 0 ? `resumed from its recorded moves at turn ${turn}` : 'restarted from its first turn';
}
