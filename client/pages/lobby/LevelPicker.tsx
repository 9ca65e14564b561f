import type { JSX } from 'preact';
import { TOP_LEVEL } from '../../../shared/game/levels.ts';
import { beatenLevel } from '../../base/levels.ts';

const LEVELS = Array.from({ length: TOP_LEVEL }, (_, at) => at + 1);

interface Props {
  readonly game: string;
  readonly level: number;
  onChange(level: number): void;
}

export function LevelPicker({ game, level, onChange }: Props): JSX.Element {
  const beaten = beatenLevel(game);
  return (
    <div class="levels" role="radiogroup" aria-label="The bot’s level">
      <span class="muted">Level</span>
      {LEVELS.map((each) => {
        const label = `Level ${each}${each <= beaten ? ', beaten' : ''}`;
        return (
          <label key={each} class={each <= beaten ? 'beaten' : undefined} title={label}>
            <input
              type="radio"
              name={`level of ${game}`}
              aria-label={label}
              checked={each === level}
              onChange={() => onChange(each)}
            />
            {each}
          </label>
        );
      })}
    </div>
  );
}
