import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { perSeat, type Seat } from '../../../shared/game/seats.ts';
import { SIDE_NAMES } from '../../../shared/games/pacghost/piece.ts';
import type { Looks, MazeScene } from './scene.ts';
import { FLAT, TILTED } from './view.ts';

interface Props {
  readonly scene: MazeScene;
  /** The sides whose shading can be switched. */
  readonly sides: readonly Seat[];
  readonly children?: ComponentChildren;
}

export function Switches({ scene, sides, children }: Props): JSX.Element {
  const [looks, setLooks] = useState(scene.looks);
  const { view, shading } = looks;
  function change(changes: Partial<Looks>): void {
    scene.looks = { ...looks, ...changes };
    scene.redraw();
    setLooks(scene.looks);
  }
  return (
    <div class="pacghost-buttons">
      <button
        type="button"
        aria-pressed={view === TILTED}
        onClick={() => change({ view: view === FLAT ? TILTED : FLAT })}
      >
        Tilted view
      </button>
      {sides.map((side) => (
        <button
          key={side}
          type="button"
          aria-pressed={shading[side]}
          onClick={() => change({ shading: perSeat((seat) => shading[seat] !== (seat === side)) })}
        >
          Shade {SIDE_NAMES[side]}
        </button>
      ))}
      {children}
    </div>
  );
}
