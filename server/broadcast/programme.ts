import { setTimeout as sleep } from 'node:timers/promises';
import type { Desk } from '../../shared/broadcast/desk.ts';
import { BEAT_MS } from '../../shared/broadcast/packet.ts';
import type { GameScene, Scene } from '../../shared/broadcast/slate.ts';
import { type Fixture, nextFixture, seriesResult } from '../../shared/formats/series.ts';
import type { Script } from '../../shared/replay/playback.ts';
import { type Contest, changeContest, findContest } from '../contest/contest.ts';
import { loadSeries, revealGames, type Series } from '../contest/series/games.ts';
import { findTeam } from '../contest/teams.ts';
import { boardOf, boutOf } from './cards.ts';
import { cueNext, nextOnDesk } from './desk.ts';
import { type Backstage, type Footage, liveFootage, recordedFootage } from './footage.ts';
import { Projector } from './projector.ts';

/** Each `yield` waits for the next beat, by which time what has been set has been sent. */
type Beats = AsyncGenerator<void, void, void>;

/** How far a broadcast had come when its last producer stopped. */
export interface Bookmark {
  /** A series' id and a game's number. */
  readonly fixture: string;
  readonly moves: Script['moves'];
}

/** The running order of a broadcast: countdown, pairing, games, standings, and so on to the champion. */
export class Programme {
  scene: Scene = { kind: 'standings' };
  projector: Projector | undefined;
  fixture = '';
  private footage: Promise<Footage> | undefined;
  private stage: string | undefined;

  /** The producer brings `desk` and `showing` up to date before each beat. */
  constructor(
    private readonly backstage: Backstage,
    public contest: Contest,
    public desk: Desk,
    public showing: string | null,
    private bookmark: Bookmark | undefined,
  ) {}

  async *run(): Beats {
    const { db } = this.backstage;
    for (;;) {
      const waitMs = this.desk.startsAt === null ? 0 : Date.parse(this.desk.startsAt) - Date.now();
      if (this.showing === null && waitMs > 0) {
        this.scene = { kind: 'countdown', seconds: Math.ceil(waitMs / 1000) };
        yield;
        continue;
      }
      if (this.showing === null && !this.desk.paused && (await nextOnDesk(db, this.contest.id, this.desk)))
        this.showing = (await changeContest(db, this.contest.id, cueNext)) ?? null;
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
    this.footage?.then(
      (footage) => footage.stop(),
      () => {},
    );
    [this.footage, this.projector, this.fixture] = [undefined, undefined, ''];
  }

  private async *showStandings(beats: number): Beats {
    const { db } = this.backstage;
    for (let beat = 0; beat < beats; beat++) {
      this.contest = await findContest(db, this.contest.id);
      const { champion } = this.contest;
      const board = await boardOf(db, this.contest, champion === null ? this.stage : undefined);
      const team =
        champion !== null && !(await nextOnDesk(db, this.contest.id, this.desk)) && (await findTeam(db, champion));
      this.scene = team
        ? { kind: 'champion', champion: { id: team.id, name: team.name }, board }
        : { kind: 'standings', board };
      yield;
    }
  }

  private async *showSeries(id: string): Beats {
    const { db } = this.backstage;
    let series = await loadSeries(db, id);
    if (!series || (series.status !== 'pending' && series.games.length === 0)) return;
    this.stage = series.stage;
    const [markedSeries, markedGame] = this.bookmark?.fixture.split(' ') ?? [];
    const resumeAt = markedSeries === id ? Number(markedGame) : 0;
    let number = series.held ? series.games.filter(({ shown }) => shown).length : resumeAt;
    if (markedSeries !== id) {
      this.scene = { kind: 'pairing', bout: await boutOf(db, this.contest, series, series.games.slice(0, number)) };
      yield* this.linger(id);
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

  private async *showGame(series: Series, fixture: Fixture): Beats {
    const { db } = this.backstage;
    const { game } = this.contest;
    const { number, first } = fixture;
    const name = `${series.id} ${number}`;
    const seen = this.bookmark?.fixture === name ? this.bookmark.moves : undefined;
    const stored = series.games.at(number);
    const footage = yield* this.meanwhile(
      stored
        ? recordedFootage(db, stored.id)
        : liveFootage(this.backstage, game, series, fixture, seen ?? [], () => this.desk),
    );
    const projector = new Projector(game, footage.script, seen?.length ?? 0, this.desk.view);
    [this.projector, this.fixture, this.bookmark] = [projector, name, undefined];
    const before = series.games.slice(0, number);
    const scene: GameScene = {
      kind: 'game',
      number: number + 1,
      first,
      premiere: footage.premiere,
      view: projector.view,
      bout: await boutOf(db, this.contest, series, before),
      notice: seen && noticeAt(projector.turn),
    };
    this.scene = scene;
    yield;

    // A live game may run at twice its pace, to catch up when the delay has been shortened.
    for (let due = 0; !projector.over; due %= 1) {
      if (this.showing !== series.id) return;
      if (projector.view !== this.desk.view) projector.lookThrough(this.desk.view);
      this.scene = { ...scene, view: projector.view };
      if (!this.desk.paused) due += ((footage.premiere ? 1 : 2) * this.desk.pace * BEAT_MS) / game.tickMs;
      projector.roll(Math.floor(due), footage.cleared());
      yield;
    }
    // Viewers take a beat to play out the last packet.
    yield;
    const result = await footage.result;

    await changeContest(db, this.contest.id, (change) => revealGames(change, series.id, number));
    const played = [...before, { first, result }];
    const { rules } = series.terms;
    const victor = nextFixture(rules, played) ? undefined : seriesResult(rules, played).winner;
    this.scene = {
      ...scene,
      view: projector.view,
      result,
      victor,
      bout: await boutOf(db, this.contest, series, played),
    };
    yield* this.linger(series.id);
  }

  /** Leaves a scene up for the length of a break, and for as long as the desk is paused. */
  private async *linger(id: string): Beats {
    for (let beat = 0; this.showing === id && (beat < Math.max(1, this.desk.breakSeconds) || this.desk.paused); beat++)
      yield;
  }

  /** Keeps the beat going while footage is prepared, which may need a build. */
  private async *meanwhile(work: Promise<Footage>): AsyncGenerator<void, Footage, void> {
    this.footage = work;
    while ((await Promise.race([work, sleep(BEAT_MS / 4)])) === undefined) yield;
    return work;
  }
}

function noticeAt(turn: number): string {
  return turn > 0 ? `resumed from its recorded moves at turn ${turn}` : 'restarted from its first turn';
}
