import type { Desk } from '../../shared/broadcast/desk.ts';
import { type Fixture, nextFixture } from '../../shared/formats/series.ts';
import type { Script } from '../../shared/replay/playback.ts';
import { findContest } from '../contest/contest.ts';
import type { Absentees } from '../contest/online/game-host.ts';
import { loadSeries, type Series } from '../contest/series/games.ts';
import { type GameSource, liveSource, type ProducerServices, recordedSource } from './game-source.ts';

/**
 * The games of the series on air. Under a delay, each live game begins as soon as the one before it has been
 * played, which the audience is then still watching. So the delay is waited for once, not before every game.
 */
export class SeriesGames {
  private readonly sources = new Map<number, Promise<GameSource>>();
  /** The online bots that forfeit the next live game. */
  private absentees: Absentees = [];
  private stopped = false;

  constructor(
    private readonly services: ProducerServices,
    private readonly desk: () => Desk,
  ) {}

  /** Whether the game is stored, has been begun, or may be played live now. */
  async canOpen(series: Series, { number }: Fixture): Promise<boolean> {
    if (number < series.games.length || this.sources.has(number)) return true;
    const { db, gameHost } = this.services;
    const isWithWorkers = await db.selectFrom('jobs').select('id').where('id', '=', series.id).executeTakeFirst();
    if (series.held === 0 || isWithWorkers || (await findContest(db, series.contest)).paused) return false;
    // Nobody forfeits during a pause, so the desk can give a team more time.
    if (this.desk().paused && (await gameHost.entriesOf(series)).size > 0) return false;
    const absentees = await gameHost.absenteesOf(series);
    this.absentees = absentees ?? [];
    return absentees !== undefined;
  }

  /** `opening` has the moves that were shown before a server failed. */
  open(series: Series, fixture: Fixture, opening: Script['moves'] = []): Promise<GameSource> {
    const stored = series.games.at(fixture.number);
    const source =
      this.sources.get(fixture.number) ??
      (stored ? recordedSource(this.services.db, stored.id) : this.play(series, fixture, opening));
    this.sources.set(fixture.number, source);
    return source;
  }

  /** Under a delay, begins the first game that has not been played. A failure is met again when that game is opened. */
  async playAhead(id: string): Promise<void> {
    if (this.desk().delaySeconds === 0) return;
    const series = await loadSeries(this.services.db, id);
    const fixture = series?.status === 'pending' && nextFixture(series.terms.rules, series.games);
    if (fixture && (await this.canOpen(series, fixture)) && !this.stopped) this.open(series, fixture).catch(ignore);
  }

  stop(): void {
    this.stopped = true;
    for (const source of this.sources.values()) source.then((game) => game.stop(), ignore);
  }

  private async play(series: Series, fixture: Fixture, opening: Script['moves']): Promise<GameSource> {
    const { game } = await findContest(this.services.db, series.contest);
    const source = await liveSource(this.services, game, series, fixture, this.absentees, opening, this.desk);
    source.result.then(() => this.playAhead(series.id)).catch(ignore);
    return source;
  }
}

function ignore(): void {}
