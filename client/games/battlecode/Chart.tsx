import '../../viewer/score-graph.css';
import type { JSX } from 'preact';
import { TEAM_COLOURS } from '../../../shared/games/battlecode/constants.ts';
import { type BattleSnapshot, samplesOf } from './memory.ts';

/** The time axis is never shorter than this many rounds. */
const SHORTEST = 100;

interface Props {
  readonly title: string;
  readonly figure: 'power' | 'research' | 'soldiers';
  readonly snapshot: BattleSnapshot;
}

/** A figure over the game so far, for each team that the viewer knows. Team B's line is dashed. */
export function Chart({ title, figure, snapshot: { sight, memory } }: Props): JSX.Element {
  const latest = samplesOf(sight);
  const samples = [...memory.samples, ...latest];
  const top = 1.1 * samples.reduce((most, sample) => Math.max(most, sample[figure]), 10);
  const start = samples[0].turn;
  return (
    <figure class="card battlecode-chart">
      <figcaption>
        <span class="muted">{title}</span>
        {latest.map((sample) => (
          <b key={sample.team} style={{ color: TEAM_COLOURS[sample.team] }}>
            {Math.round(sample[figure])}
          </b>
        ))}
      </figcaption>
      <svg
        class="score-graph"
        viewBox={`${start} ${-top} ${Math.max(SHORTEST, sight.turn - start)} ${top}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${title}, round by round`}
      >
        {latest.map(({ team }) => {
          const own = samples.filter((sample) => sample.team === team);
          const line = own.map((sample) => `${sample.turn},${-sample[figure].toFixed(1)}`).join(' ');
          return (
            <g key={team} style={{ color: TEAM_COLOURS[team] }}>
              <polygon points={`${start},0 ${line} ${sight.turn},0`} />
              <polyline points={line} stroke-dasharray={team === 0 ? undefined : '5 3'} />
            </g>
          );
        })}
      </svg>
    </figure>
  );
}
