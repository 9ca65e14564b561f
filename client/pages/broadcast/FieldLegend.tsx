import type { JSX } from 'preact';
import { squared } from '../../viewer/brush.ts';
import { Icon } from '../../viewer/Icon.tsx';
import type { Lineup } from './lineup.ts';

/** The game in ten seconds. An operator's own game has only its tagline. */
export function FieldLegend({ lineup: { game, ui, rename } }: { lineup: Lineup }): JSX.Element {
  const { goal = game.tagline, legend = [] } = ui.presentation ?? {};
  return (
    <section class="field-legend" aria-label="Legend">
      <p>
        <strong>{game.title}.</strong> {goal}
      </p>
      {legend.length > 0 && (
        <ul>
          {legend.map(([meaning, ...icons]) => (
            <li key={meaning}>
              <span>
                {icons.map((art) => (
                  <Icon key={art.key} art={squared(art)} width={icons.length > 1 ? 26 : 32} />
                ))}
              </span>
              {rename(meaning)}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
