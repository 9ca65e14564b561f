import type { JSX } from 'preact';
import type { Sight } from '../../../shared/game/contract.ts';
import { clockTime, scoreLabel } from '../../base/words.ts';
import { TurnCount } from '../../viewer/TurnCount.tsx';
import type { Lineup } from './lineup.ts';

export function OnAirScore({ lineup, sight }: { lineup: Lineup; sight: Sight }): JSX.Element {
  const { game, ui, contenders } = lineup;
  const { length } = contenders;
  return (
    <section
      class={length === 2 ? 'on-air-score' : 'on-air-score many'}
      aria-label="Score"
      style={{ '--columns': length > 4 ? Math.ceil(length / 2) : length }}
    >
      {contenders.map(({ seat, name, colour }, side) => (
        <div key={seat} class={`side seat-${side}`} style={{ '--side': colour }}>
          <span>
            <strong>{name}</strong>
            <small>{game.sides[seat].name}</small>
          </span>
          <span class="figure">
            <b>{scoreLabel(sight.scores[seat]) || <abbr title="Secret until the end">?</abbr>}</b>
            {ui.presentation && <small>{ui.presentation.scoreUnit}</small>}
          </span>
        </div>
      ))}
      <div class="clock">
        <TurnCount game={game} sight={sight} />
        <small class="muted">{clockTime((sight.turn * game.tickMs) / 1000)}</small>
      </div>
    </section>
  );
}
