import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { opponent } from '../../../shared/game/seats.ts';
import { type Cause, isOver } from '../../../shared/games/tanks/battle.ts';
import {
  type Aim,
  DIRECTION_NAMES,
  DIRECTIONS,
  type Direction,
  NONE,
  neighbour,
} from '../../../shared/games/tanks/board.ts';
import { certainDeath, isLoaded } from '../../../shared/games/tanks/lookahead.ts';
import { TANK_NAMES } from '../../../shared/games/tanks/narration.ts';
import { defaultHeading } from '../../../shared/games/tanks/pilot.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import type { ControlsProps } from '../../viewer/game-ui.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { useEarlierOrders, useKeptOrders } from '../../viewer/kept-orders.ts';
import { useKeys } from '../../viewer/keys.ts';
import { sightsArt } from './art/markers.ts';
import { tankIcon } from './art/tank.ts';
import { towards } from './geometry.ts';
import type { Memory } from './memory.ts';
import type { TanksScene } from './scene.ts';
import { followSwipes } from './swipe.ts';

/** By place on the keyboard, so that the cross of letters is the same on any layout. */
const DRIVE_KEYS = { L: 'ArrowLeft', R: 'ArrowRight', U: 'ArrowUp', D: 'ArrowDown' };
const FIRE_KEYS = { L: 'KeyA', R: 'KeyD', U: 'KeyW', D: 'KeyS' };

const DANGERS: Readonly<Record<Cause, string>> = {
  wall: 'into a wall',
  mine: 'onto a mine',
  missile: 'into a missile',
  tank: 'into the enemy',
};

export function Controls(props: ControlsProps<BattleSight, Memory, TanksScene>): JSX.Element {
  const { snapshot, scene, seat, send } = props;
  const { sight } = snapshot;
  const kept = useEarlierOrders<{ steered?: Direction; shot: Aim }>();
  const [steered, setSteered] = useState(kept?.steered);
  const [shot, setShot] = useState(kept?.shot ?? NONE);
  useKeptOrders({ steered, shot });
  const heading = steered ?? defaultHeading(sight, seat);
  const over = isOver(sight);
  const open = props.open && !over;

  function drive(direction: Direction): void {
    if (!open) return;
    setSteered(direction);
    send(`drive ${direction}`);
  }
  function fire(aim: Aim): void {
    if (!open) return;
    setShot(aim);
    send(aim === NONE ? 'hold' : `fire ${aim}`);
  }
  function fireAtEnemy(): void {
    fire(towards(neighbour(sight, sight.tanks[seat], heading), sight.tanks[opponent(seat)]));
  }

  // The pilot is told too, in case a second press reached it just after the shot.
  useLayoutEffect(() => {
    if (sight.tanks[seat].fired) fire(NONE);
  }, [sight.turn]);
  useLayoutEffect(() => {
    scene.course = { seat, heading, shot };
    scene.redraw();
    return () => {
      scene.course = undefined;
    };
  }, [scene, seat, heading, shot]);
  useLayoutEffect(() => followSwipes(scene, drive), [scene, open]);
  useKeys(({ code, repeat }) => {
    const actions = new Map<string, () => void>([
      ...DIRECTIONS.map((way) => [DRIVE_KEYS[way], () => drive(way)] as const),
      ...DIRECTIONS.map((way) => [FIRE_KEYS[way], () => fire(way)] as const),
      ['Space', fireAtEnemy],
      ['Escape', () => fire(NONE)],
    ]);
    if (!repeat) actions.get(code)?.();
    return open && actions.has(code);
  });

  const danger = over ? undefined : certainDeath(sight, seat, heading);
  const loaded = isLoaded(sight, seat);
  const readiness = loaded ? 'Missile ready' : 'Missile in flight';
  const order = shot === NONE ? readiness : `Firing ${DIRECTION_NAMES[shot]}${loaded ? '' : ' once reloaded'}`;
  return (
    <div class={`card stack tanks-controls tanks-side-${seat}`}>
      <div class="tanks-status">
        <Icon art={tankIcon(seat)} width={44} />
        <p role="status">
          <b class={danger ? 'problem' : ''}>
            {over ? 'The battle is over' : `Driving ${DIRECTION_NAMES[heading]}${danger ? ` ${DANGERS[danger]}!` : ''}`}
          </b>
          <span class="muted">
            You are {TANK_NAMES[seat]}
            {over ? '' : ` · ${order}`}
          </span>
        </p>
      </div>
      <div class="tanks-pads">
        <Pad
          verb="Drive"
          chosen={heading}
          open={open}
          press={drive}
          isFatal={(way) => !over && !!certainDeath(sight, seat, way)}
        >
          <span class="tanks-hub muted">Drive</span>
        </Pad>
        <Pad verb="Fire" chosen={shot} open={open} press={fire} keys={FIRE_KEYS}>
          <button
            type="button"
            class="tanks-hub"
            aria-label={shot === NONE ? 'Fire at the enemy' : 'Hold fire'}
            disabled={!open}
            onClick={shot === NONE ? fireAtEnemy : () => fire(NONE)}
          >
            {shot === NONE ? <Icon art={sightsArt(seat)} width={24} /> : undefined}
            {shot === NONE ? 'Fire' : 'Hold'}
          </button>
        </Pad>
      </div>
      <p class="key-hint">
        <kbd>Arrows</kbd> drive. <kbd>W</kbd> <kbd>A</kbd> <kbd>S</kbd> <kbd>D</kbd> fire that way, <kbd>Space</kbd>{' '}
        towards the enemy, and <kbd>Esc</kbd> holds fire.
      </p>
    </div>
  );
}

interface PadProps {
  readonly verb: string;
  readonly chosen: Aim;
  readonly open: boolean;
  readonly keys?: Readonly<Record<Direction, string>>;
  readonly children: ComponentChildren;
  press(direction: Direction): void;
  isFatal?(direction: Direction): boolean;
}

/** Four buttons in a cross. They act as soon as they are touched, so that two thumbs can work at once. */
function Pad({ verb, chosen, open, keys, children, press, isFatal }: PadProps): JSX.Element {
  return (
    <div class={`tanks-pad tanks-pad-${verb.toLowerCase()}`}>
      {DIRECTIONS.map((direction) => (
        <button
          key={direction}
          type="button"
          class={`tanks-${DIRECTION_NAMES[direction]}${isFatal?.(direction) ? ' tanks-fatal' : ''}`}
          aria-label={`${verb} ${DIRECTION_NAMES[direction]}${isFatal?.(direction) ? ' (fatal)' : ''}`}
          aria-pressed={direction === chosen}
          disabled={!open}
          onPointerDown={() => press(direction)}
          onClick={({ detail }) => detail === 0 && press(direction)}
        >
          {keys && <kbd>{keys[direction].at(-1)}</kbd>}
        </button>
      ))}
      {children}
    </div>
  );
}
