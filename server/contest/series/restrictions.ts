import { quote } from '../../../shared/base/text.ts';
import { isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import type { Options } from '../../../shared/game/options.ts';
import type { ContestTransaction, Row } from '../contest.ts';
import { isOut, type Team } from '../teams.ts';
import { closeSeries } from './arrange.ts';
import { digestOf, type Embargo, embargoOn, findEmbargoes } from './embargo.ts';
import { teamsOf, withSides } from './sides.ts';

/** Who may meet just now in a scrimmage or an open stage, whether a team, an organiser or the coordinator asks. */
export class Restrictions {
  private constructor(
    private readonly transaction: ContestTransaction,
    readonly rows: ReadonlyMap<string, Row<'stages'>>,
    readonly embargoes: readonly Embargo[],
  ) {}

  /** The coordinator gives its own `rows`, which are ahead of the stored ones. */
  static async of(transaction: ContestTransaction, rows?: ReadonlyMap<string, Row<'stages'>>): Promise<Restrictions> {
    const stored = transaction.db.selectFrom('stages').selectAll().where('contest', '=', transaction.contest.id);
    const known = rows ?? new Map((await stored.execute()).map((row) => [row.id, row]));
    return new Restrictions(transaction, known, await findEmbargoes(transaction, known));
  }

  isFrozen({ format, freezes }: Stage): boolean {
    const isRunning = ({ id }: Stage): boolean => this.rows.get(id)?.status === 'running';
    return format === 'ladder' && freezes === true && this.fixedStages.some(isRunning);
  }

  /** The options that a ladder's games are played by, the latest last. */
  optionsOf(ladder: Stage): (Options | undefined)[] {
    const { fixedStages } = this;
    const next = fixedStages.findIndex(({ id }) => this.rows.get(id)?.status === 'waiting');
    const known = fixedStages.slice(0, next < 0 ? undefined : next + 1);
    return (ladder.borrowsOptions && known.length > 0 ? known : [ladder]).map(({ options }) => options);
  }

  /** Why these teams cannot meet in this ladder, or else in a scrimmage. */
  objection(group: readonly Team[], ladder?: Stage): string | undefined {
    const gone = group.find(isOut);
    if (gone) return `${quote(gone.name)} is no longer in the contest`;
    if (ladder) {
      const { title, tag } = ladder;
      if (this.isFrozen(ladder)) return `${title} is frozen while another stage is played`;
      if (group.some(({ status }) => status === 'house')) return `the reference player is not in ${title}`;
      const stranger = group.find(({ tags }) => tag !== undefined && !tags.includes(tag));
      if (stranger) return `${title} is for teams tagged ${quote(tag ?? '')}, and ${quote(stranger.name)} is not`;
    }
    return this.embargoObjection(group);
  }

  embargoObjection(group: readonly Pick<Team, 'id'>[]): string | undefined {
    const ids = group.map(({ id }) => id);
    const embargo = embargoOn(this.embargoes, ids);
    return (
      embargo &&
      `both teams are still in ${embargo.stage.title}, which is kept for the broadcast: they can meet once it has been shown`
    );
  }

  /** Text that changes whenever the restrictions may have. */
  get digest(): string {
    const { edition, definition } = this.transaction.contest;
    return [edition, digestOf(this.embargoes), ...definition.stages.map((stage) => this.isFrozen(stage))].join();
  }

  /** Makes void the scrimmages and open stages' series that were arranged earlier, and could not be now. */
  async voidForbidden(teamById: (id: string) => Team): Promise<void> {
    const { db, contest } = this.transaction;
    const open = contest.definition.stages.filter(isOpenEnded);
    const waiting = await db
      .selectFrom('series')
      .select(['id', 'stage'])
      .where((is) => is.and({ contest: contest.id, held: 0, status: 'pending' }))
      .execute();
    const unfixed = waiting.filter(({ stage }) => stage === '' || open.some(({ id }) => id === stage));
    const forbidden = (await withSides(db, unfixed)).filter((series) => {
      const stage = open.find(({ id }) => id === series.stage);
      if (stage && stage.format !== 'ladder') return embargoOn(this.embargoes, teamsOf(series), stage);
      return this.objection(teamsOf(series).map(teamById), stage) !== undefined;
    });
    await closeSeries(
      this.transaction,
      forbidden.map(({ id }) => id),
      'void',
    );
  }

  private get fixedStages(): Stage[] {
    return this.transaction.contest.definition.stages.filter((stage) => !isOpenEnded(stage));
  }
}
