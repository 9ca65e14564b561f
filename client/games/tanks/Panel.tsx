import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import { type Pair, SEATS, type Seat } from '../../../shared/game/seats.ts';
import { fateOf, inFlames, isOver } from '../../../shared/games/tanks/battle.ts';
import { isLoaded, safeMoves } from '../../../shared/games/tanks/lookahead.ts';
import { TANK_NAMES } from '../../../shared/games/tanks/narration.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import type { PanelProps } from '../../viewer/game-ui.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { tankIcon } from './art/tank.ts';
import type { Memory } from './memory.ts';
import type { TanksScene } from './scene.ts';

export function Panel({
  snapshot: { sight, memory },
  scene,
}: PanelProps<BattleSight, Memory, TanksScene>): JSX.Element {
  const [shaded, setShaded] = useState(scene.showsGround);
  const ground = memory.ground[memory.ground.length - 1];
  function toggleShading(): void {
    scene.showsGround = !shaded;
    scene.redraw();
    setShaded(!shaded);
  }
  return (
    <div class="stack">
      <div class="tanks-cards">
        {SEATS.map((seat) => (
          <div key={seat} class={`card tanks-side-${seat}`}>
            <h2>
              <Icon art={tankIcon(seat, inFlames(sight.tanks[seat]))} width={40} /> {TANK_NAMES[seat]}
            </h2>
            {reportOn(sight, seat).map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
        ))}
      </div>
      <div class="card stack">
        <p class="tanks-ground">
          <b class="tanks-side-0">{ground[0]}</b>
          <span class="muted">squares it can reach first</span>
          <b class="tanks-side-1">{ground[1]}</b>
        </p>
        <GroundChart ground={memory.ground} />
        <button type="button" aria-pressed={shaded} onClick={toggleShading}>
          Shade them on the field
        </button>
      </div>
    </div>
  );
}

function reportOn(sight: BattleSight, seat: Seat): string[] {
  const tank = sight.tanks[seat];
  if (inFlames(tank)) return ['Destroyed', `It ${fateOf(tank)}`];
  if (isOver(sight)) return ['Victorious', `After ${plural(sight.turn, 'round')}`];
  const ways = safeMoves(sight, seat).length;
  return [
    ways === 0 ? 'No way out' : `${plural(ways, 'way')} to go`,
    isLoaded(sight, seat) ? 'Missile ready' : 'Missile in flight',
  ];
}

/** The first tank's share of the ground fills the chart from below, round by round. */
function GroundChart({ ground }: { readonly ground: readonly Pair<number>[] }): JSX.Element {
  const shares = ground.map(([first, second]) => (first + second === 0 ? 0.5 : second / (first + second)));
  const line = [shares[0], ...shares].map((share, round) => `${round / shares.length},${share}`).join(' ');
  return (
    <svg class="tanks-chart" viewBox="0 0 1 1" preserveAspectRatio="none" role="img">
      <title>Each tank’s share of the ground, round by round</title>
      <polygon class="tanks-side-0" points={`0,1 ${line} 1,1`} />
      <polygon class="tanks-side-1" points={`0,0 ${line} 1,0`} />
      <polyline points={line} />
    </svg>
  );
}
