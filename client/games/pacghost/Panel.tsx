import type { JSX } from 'preact';
import { leader, opponent, SEATS } from '../../../shared/game/seats.ts';
import { NEGATIVE, POSITIVE, POWER } from '../../../shared/games/pacghost/cell.ts';
import { nameOf, SIDE_COLOURS, SIDE_NAMES, teamOf } from '../../../shared/games/pacghost/piece.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { PanelProps } from '../../viewer/game-ui.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { creature } from './art/creatures.ts';
import { FOODS } from './art/things.ts';
import type { MazeSnapshot, Memory } from './memory.ts';
import { Switches } from './Switches.tsx';
import type { MazeScene } from './scene.ts';
import { statusOf } from './status.ts';

const FOOD_NAMES = [
  [POSITIVE, 'positive'],
  [POWER, 'power'],
  [NEGATIVE, 'negative'],
] as const;

export function Panel({ snapshot, viewer, scene }: PanelProps<MazeSight, Memory, MazeScene>): JSX.Element {
  const { sight, memory } = snapshot;
  return (
    <div class="stack pacghost">
      <Switches scene={scene} sides={SEATS.filter((seat) => viewer !== opponent(seat))} />
      {SEATS.map((seat) => (
        <ul key={seat} class="pacghost-team" style={{ '--side': SIDE_COLOURS[seat] }}>
          {teamOf(sight.pieces, seat).map(({ id }) => {
            const { tone, text } = statusOf(sight, id);
            return (
              <li key={id} class={`pacghost-piece ${tone}`} title={nameOf(id)}>
                <Icon art={creature(id)} width={42} />
                <small>{text}</small>
              </li>
            );
          })}
        </ul>
      ))}
      {viewer !== 'public' && (
        <p class="pacghost-food">
          <span class="muted">{viewer === 'all' ? 'Food left' : 'Food known'}</span>
          {FOOD_NAMES.map(([food, name]) => (
            <span key={food} title={`${name} food`}>
              <Icon art={FOODS[food]} width={32} />
              {memory.food.filter((kind) => kind === food).length}
            </span>
          ))}
        </p>
      )}
      <LeadChart {...snapshot} />
    </div>
  );
}

/** The lead over the game so far: Yellow's above the line, Green's below it. */
function LeadChart({ sight, memory: { leads } }: MazeSnapshot): JSX.Element {
  const reach = 1.1 * Math.max(20, ...leads.map(({ lead }) => Math.abs(lead)));
  const ahead = leader(sight.scores);
  const caption =
    ahead === null ? 'Level' : `${SIDE_NAMES[ahead]} leads by ${Math.abs(sight.scores[0] - sight.scores[1])}`;
  return (
    <figure class="pacghost-lead">
      <svg
        viewBox={`0 ${-reach} ${sight.turns} ${2 * reach}`}
        preserveAspectRatio="none"
        role="img"
        aria-label="The lead"
      >
        <path d={`M0 0H${sight.turns}`} stroke="var(--line)" vector-effect="non-scaling-stroke" />
        {SEATS.map((seat) => {
          const steps = leads.map(({ turn, lead }) => `H${turn}V${-[Math.max, Math.min][seat](0, lead)}`);
          return (
            <path key={seat} d={`M0 0${steps.join('')}H${sight.turn}V0Z`} fill={SIDE_COLOURS[seat]} opacity={0.8} />
          );
        })}
      </svg>
      <figcaption class="muted">{caption}</figcaption>
    </figure>
  );
}
