import './chances.css';
import type { JSX } from 'preact';
import type { Chances } from '../../shared/game/chances.ts';
import type { Contender } from './ChanceBar.tsx';

const MOST_POINTS = 160;

export interface TurnChances {
  readonly turn: number;
  readonly chances: Chances;
}

interface Props {
  readonly contenders: readonly Contender[];
  /** In the order of their turns. */
  readonly history: readonly TurnChances[];
  /** The turn at the right edge. */
  readonly lastTurn: number;
  /** The turn to mark. */
  readonly turn: number;
}

/** Each seat has a band that is as high as its chance, the first seat's at the bottom. */
export function ChanceGraph({ contenders, history, lastTurn, turn }: Props): JSX.Element {
  const stride = Math.ceil(history.length / MOST_POINTS);
  const points = history.filter((_, at) => at % stride === 0 || at === history.length - 1);
  const x = (at: number): string => ((100 * at) / Math.max(1, lastTurn)).toFixed(2);
  const edge = (bands: number): string[] =>
    points.map(({ turn, chances }) => {
      const share = contenders.slice(0, bands).reduce((sum, { seat }) => sum + chances[seat], 0);
      return `${x(turn)},${(100 - 100 * share).toFixed(1)}`;
    });
  return (
    <svg class="chance-graph" viewBox="0 0 100 100" preserveAspectRatio="none" role="img">
      <title>Each side’s chance to win, turn by turn</title>
      {contenders.map(({ seat, colour }, at) => (
        <polygon key={seat} points={[...edge(at), ...edge(at + 1).reverse()].join(' ')} fill={colour} />
      ))}
      {contenders.slice(1).map(({ seat }, at) => (
        <polyline key={seat} points={edge(at + 1).join(' ')} />
      ))}
      {contenders.length === 2 && <path class="even" d="M0 50H100" />}
      <path class="now" d={`M${x(turn)} 0V100`} />
    </svg>
  );
}
