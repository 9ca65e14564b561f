import './chances.css';
import type { JSX } from 'preact';
import type { Chances } from '../../shared/game/chances.ts';

/** A seat, as the chances name and draw it. A list of them is in the order in which they are shown. */
export interface Contender {
  readonly seat: number;
  readonly name: string;
  readonly colour: string;
}

/** Only a game that is over reads as 0% or 100%. */
export function percent(chance: number): string {
  return `${chance === 0 || chance === 1 ? 100 * chance : Math.min(99, Math.max(1, Math.round(100 * chance)))}%`;
}

export function ChanceBar({
  contenders,
  chances,
}: {
  contenders: readonly Contender[];
  chances: Chances;
}): JSX.Element {
  const words = contenders.map(({ seat, name }) => `${name} ${percent(chances[seat])}`).join(', ');
  const isPair = contenders.length === 2;
  const figure = (at: number): JSX.Element => (
    <b style={{ color: contenders[at].colour }}>{percent(chances[contenders[at].seat])}</b>
  );
  return (
    <div class="chance-bar" role="img" aria-label={`Chance to win: ${words}`}>
      {isPair && figure(0)}
      <div class="chance-shares">
        {contenders.map(({ seat, colour }) => (
          <i key={seat} style={{ background: colour, flexGrow: 1000 * chances[seat] }}>
            {!isPair && chances[seat] >= 0.08 && percent(chances[seat])}
          </i>
        ))}
      </div>
      {isPair && figure(1)}
      <small>Chance to win</small>
    </div>
  );
}
