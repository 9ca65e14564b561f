import { chancesOf } from '../../shared/game/chances.ts';
import type { Game, Sight } from '../../shared/game/contract.ts';
import { type TurningPoint, turningPoints } from '../../shared/game/turning-points.ts';
import { scoreLabel } from '../base/words.ts';
import type { TurnChances } from './ChanceGraph.tsx';
import type { Presentation } from './presentation.ts';
import type { LoggedEvent } from './timeline.ts';

/** Rises that follow each other within this time are one turning point. */
const SPAN_MS = 2000;

export interface KeyMoment extends Pick<TurningPoint, 'seat' | 'before' | 'after'> {
  readonly turn: number;
  /** The snapshot that shows it. It is negative for a turn before the timeline's first. */
  readonly index: number;
  /** What the seat did, to follow its name: "fights back". */
  readonly deed: string;
  /** What happened on the field, or else what the seat gained. */
  readonly detail?: string;
}

/** How the chances went in a game, from a timeline's all-seeing sights. */
export class Story {
  private readonly entries: (TurnChances & { readonly measures?: readonly number[] })[];

  /** `earlier` stands in for the turns before the first sight. */
  constructor(
    private readonly game: Game,
    private readonly presentation: Presentation | undefined,
    private readonly earlier: readonly TurnChances[] = [],
  ) {
    this.entries = [...earlier];
  }

  add(sight: Sight): void {
    const measures = this.presentation?.measure?.of(sight) ?? sight.scores;
    this.entries.push({ turn: sight.turn, chances: chancesOf(this.game, sight), measures });
  }

  /** Up to a snapshot, and no further. */
  history(index: number): readonly TurnChances[] {
    return this.entries.slice(0, this.earlier.length + index + 1);
  }

  /** How the sides stood in each turn, by the game's own measure or else by the score. */
  get measures(): (readonly number[])[] {
    return this.entries.map(({ measures = [] }) => measures);
  }

  /** The turning points up to a snapshot, in order. */
  keyMoments(index: number, events: readonly LoggedEvent[]): KeyMoment[] {
    const series = this.history(index).map(({ chances }) => chances);
    return turningPoints(series, Math.max(2, SPAN_MS / Math.max(1, this.game.tickMs))).map((point) => {
      const { seat, before, after } = point;
      const at = point.index - this.earlier.length;
      const highlights = events.filter((event) => event.index === at && event.kind === 'highlight');
      const highlight = highlights.find((event) => event.seat === seat) ?? highlights[0];
      const deed = deedOf(seat, series[point.from], series[point.to]);
      const detail = highlight?.text ?? this.gainIn(point);
      return { seat, before, after, turn: this.entries[point.index].turn, index: at, deed, detail };
    });
  }

  /** Nothing, unless the seat has gained by the game's measure too. */
  private gainIn({ seat, from, to }: TurningPoint): string | undefined {
    const [before, after] = [from, to].map((at) => this.entries[at].measures);
    if (!before || !after || leadOf(seat, after) <= leadOf(seat, before)) return undefined;
    const unit = this.presentation?.measure?.unit ?? this.presentation?.scoreUnit ?? 'points';
    const standing = (lead: number): string =>
      lead === 0 ? 'level' : `${scoreLabel(Math.abs(lead))} ${lead > 0 ? 'ahead' : 'behind'}`;
    return `In ${unit}, from ${standing(leadOf(seat, before))} to ${standing(leadOf(seat, after))}`;
  }
}

function leadOf(seat: number, figures: readonly number[]): number {
  return figures[seat] - Math.max(...figures.toSpliced(seat, 1));
}

/** A lead in the chances of less than this is no lead. */
const LEVEL = 0.1;

function deedOf(seat: number, before: readonly number[], after: readonly number[]): string {
  const [was, is] = [leadOf(seat, before), leadOf(seat, after)];
  if (after[seat] === 1) return 'wins it';
  if (is < -LEVEL) return 'fights back';
  if (is < LEVEL) return 'draws level';
  if (was < -LEVEL) return 'turns it round';
  return was < LEVEL ? 'takes the lead' : 'pulls away';
}
