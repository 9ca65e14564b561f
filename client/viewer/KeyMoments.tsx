import './key-moments.css';
import type { JSX } from 'preact';
import { type Contender, percent } from './ChanceBar.tsx';
import type { KeyMoment } from './story.ts';

interface Wording {
  readonly contenders: readonly Contender[];
  /** Puts the teams' names in a game's own words. */
  rename?(text: string): string;
}

export function MomentText({ moment, contenders, rename }: Wording & { moment: KeyMoment }): JSX.Element {
  const { seat, turn, deed, detail, before, after } = moment;
  const contender = contenders.find((one) => one.seat === seat);
  return (
    <span class="key-moment" style={{ '--side': contender?.colour }}>
      <strong>
        {contender?.name} {deed}
      </strong>
      {detail !== undefined && <span>{rename?.(detail) ?? detail}</span>}
      <small>
        Chance {percent(before)} to {percent(after)}, on turn {turn}
      </small>
    </span>
  );
}

interface Props extends Wording {
  readonly moments: readonly KeyMoment[];
  onPick?(moment: KeyMoment): void;
}

/** The latest comes first. */
export function KeyMoments({ moments, onPick, ...wording }: Props): JSX.Element {
  return (
    <ol class="key-moments" aria-label="Key moments">
      {moments.toReversed().map((moment) => {
        const text = <MomentText moment={moment} {...wording} />;
        return (
          <li key={`${moment.seat} ${moment.before}`}>
            {onPick ? (
              <button type="button" onClick={() => onPick(moment)}>
                {text}
              </button>
            ) : (
              text
            )}
          </li>
        );
      })}
    </ol>
  );
}
