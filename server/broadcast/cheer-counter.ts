import { matchMaker } from '@colyseus/core';
import { CHEERS_MS, type Cheers, cheers, pick, REACTIONS, type Reaction } from '../../shared/broadcast/cheers.ts';
import type { Slide } from '../../shared/broadcast/overlay.ts';
import { newId } from '../base/secret.ts';

/** A server that has not reported for this long has no viewers any more. */
const REPORT_LIFE_MS = 4 * CHEERS_MS;

/** Counts one broadcast's reactions and picks in this process, and adds those that other servers report. */
export class CheerCounter {
  private readonly id = newId();
  private readonly channel: string;
  private series: { readonly id: string; readonly sides: number; readonly isDecided: boolean } | undefined;
  /** By viewer, since the last count. A viewer's later reactions are ignored. */
  private readonly reactions = new Map<object, Reaction>();
  private readonly picks = new Map<object, number>();
  private readonly reports = new Map<string, Cheers & { readonly at: number }>();
  private latestPicks = '';

  constructor(broadcast: string) {
    this.channel = `cheers:${broadcast}`;
    void matchMaker.presence.subscribe(this.channel, this.hear);
  }

  /** Picks are for the series that is on air, and close when its winner is shown. */
  follow(slide: Slide | undefined): void {
    const shown = slide && 'series' in slide ? slide.series : undefined;
    if (shown?.id !== this.series?.id) this.picks.clear();
    const isDecided = slide?.kind === 'game' && slide.seriesWinner !== undefined;
    this.series = shown && { id: shown.id, sides: shown.names.length, isDecided };
  }

  react(viewer: object, message: unknown): void {
    const reaction = REACTIONS.find((known) => known === message);
    if (reaction && !this.reactions.has(viewer)) this.reactions.set(viewer, reaction);
  }

  pick(viewer: object, message: unknown): void {
    const { data } = pick.safeParse(message);
    const { series } = this;
    if (data && data.series === series?.id && data.side < series.sides && !series.isDecided)
      this.picks.set(viewer, data.side);
  }

  /** A pick leaves with its viewer, so that coming back does not count twice. */
  leave(viewer: object): void {
    this.picks.delete(viewer);
  }

  /** The whole audience's counts, unless they would say nothing new. Call it every `CHEERS_MS`. */
  count(): Cheers | undefined {
    const total = this.countHere();
    matchMaker.presence.publish(this.channel, { from: this.id, cheers: structuredClone(total) });
    for (const [from, report] of this.reports) {
      addReactions(total.reactions, report.reactions);
      report.reactions = {};
      if (performance.now() - report.at > REPORT_LIFE_MS) this.reports.delete(from);
      else if (report.series === total.series) total.picks = total.picks.map((own, side) => own + report.picks[side]);
    }
    const picks = total.picks.some(Boolean) ? JSON.stringify({ ...total, reactions: {} }) : '';
    const isNews = picks !== this.latestPicks || Object.keys(total.reactions).length > 0;
    this.latestPicks = picks;
    return isNews ? total : undefined;
  }

  /** For a viewer who has just come, if anyone has picked. */
  standing(): Cheers | undefined {
    return this.latestPicks === '' ? undefined : JSON.parse(this.latestPicks);
  }

  close(): void {
    void matchMaker.presence.unsubscribe(this.channel, this.hear);
  }

  private countHere(): Cheers {
    const picks = new Array<number>(this.series?.sides ?? 0).fill(0);
    for (const side of this.picks.values()) picks[side]++;
    const reactions: Cheers['reactions'] = {};
    for (const reaction of this.reactions.values()) reactions[reaction] = (reactions[reaction] ?? 0) + 1;
    this.reactions.clear();
    return { reactions, series: this.series?.id ?? null, picks };
  }

  private readonly hear = (message: { from: string; cheers: unknown }): void => {
    const { data: report } = cheers.safeParse(message.cheers);
    if (!report || message.from === this.id) return;
    addReactions(report.reactions, this.reports.get(message.from)?.reactions ?? {});
    this.reports.set(message.from, { ...report, at: performance.now() });
  };
}

function addReactions(total: Cheers['reactions'], more: Cheers['reactions']): void {
  for (const reaction of REACTIONS) if (more[reaction]) total[reaction] = (total[reaction] ?? 0) + more[reaction];
}
