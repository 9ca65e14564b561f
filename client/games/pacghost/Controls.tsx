import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Direction, Place } from '../../../shared/games/pacghost/board.ts';
import { firstTask, type Instruction, type Task } from '../../../shared/games/pacghost/orders.ts';
import { isPac, roleOf, SIDE_COLOURS, teamOf } from '../../../shared/games/pacghost/piece.ts';
import { KeyButton } from '../../ui/KeyButton.tsx';
import { Hint } from '../../viewer/Hint.tsx';
import { Icon } from '../../viewer/Icon.tsx';
import { useKeys } from '../../viewer/keys.ts';
import { type Action, actOnKey } from '../common/action.ts';
import { creature } from './art/creatures.ts';
import { type MazeControlsProps, SLOTS, useCommand } from './command.ts';
import { PREY_LETTERS } from './draw/plans.ts';
import { Switches } from './Switches.tsx';
import { statusOf } from './status.ts';
import { placeUnder, readTap } from './taps.ts';

const CLOSE_UP_ZOOM = 2.2;

const STEERING: readonly { direction: Direction; name: string; arrow: string; keys: readonly string[] }[] = [
  { direction: 'L', name: 'left', arrow: '←', keys: ['arrowleft', 'a'] },
  { direction: 'U', name: 'up', arrow: '↑', keys: ['arrowup', 'w'] },
  { direction: 'D', name: 'down', arrow: '↓', keys: ['arrowdown', 's'] },
  { direction: 'R', name: 'right', arrow: '→', keys: ['arrowright', 'd'] },
];

export function Controls(props: MazeControlsProps): JSX.Element {
  const { snapshot, scene, seat, lag } = props;
  const { tasks, bombsWhenUseful, give } = useCommand(props);
  const [selected, select] = useState(0);
  const [pointedAt, pointAt] = useState<Place>();
  const [follows, setFollows] = useState(false);
  /** Its button stays down until the turn that shows the bomb. */
  const [bombOrder, setBombOrder] = useState<{ slot: number; until: number }>();
  const own = teamOf(snapshot.sight.pieces, seat);
  const task = tasks[selected];

  const tell = (instruction: Instruction): void => give({ ...instruction, slot: selected });
  const taskAction = (label: string, key: string, wanted: Task): Action => ({
    label,
    key,
    pressed: describe(task) === describe(wanted),
    act: () => tell(wanted),
  });
  const hold = taskAction('Hold', 'h', { verb: 'hold' });
  const hunts = PREY_LETTERS.map((letter, index) =>
    taskAction(`Hunt ${letter}`, 'qe'[index], { verb: 'hunt', prey: index + 1 }),
  );
  const bombNow: Action = {
    label: 'Bomb',
    key: 'b',
    disabled: own[selected].timer > 0,
    pressed: bombOrder?.slot === selected && snapshot.sight.turn <= bombOrder.until,
    act() {
      tell({ verb: 'bomb', when: 'now' });
      setBombOrder({ slot: selected, until: snapshot.sight.turn + lag });
    },
  };
  const autoBomb: Action = {
    label: 'Auto-bomb',
    key: 'v',
    pressed: bombsWhenUseful[selected],
    act: () => tell({ verb: 'bomb', when: bombsWhenUseful[selected] ? 'never' : 'useful' }),
  };
  const rows = isPac(selected)
    ? [[taskAction('Graze', 'g', firstTask(selected)), hold]]
    : [
        [taskAction('Hunt', 'g', firstTask(selected)), ...hunts],
        [bombNow, autoBomb, hold],
      ];
  const closeUp: Action = {
    label: 'Close-up',
    key: 'c',
    pressed: follows,
    act() {
      scene.camera.zoom = follows ? 1 : CLOSE_UP_ZOOM;
      setFollows(!follows);
    },
  };

  useKeys((event) => {
    const key = event.key.toLowerCase();
    const slot = SLOTS.find((candidate) => key === `${candidate + 1}`);
    const steering = STEERING.find(({ keys }) => keys.includes(key));
    if (!event.repeat) {
      if (slot !== undefined) select(slot);
      if (steering) tell({ verb: 'steer', direction: steering.direction });
    }
    return (slot ?? steering) !== undefined || actOnKey([...rows.flat(), closeUp], event);
  });

  useLayoutEffect(() =>
    scene.onPointer((pointer) => {
      const { view } = scene.looks;
      const hovers = pointer.kind !== 'leave' && pointer.source.pointerType === 'mouse';
      pointAt(hovers ? placeUnder(view, pointer) : undefined);
      if (pointer.kind !== 'tap') return;
      const meaning = readTap(view, snapshot.sight.pieces, seat, selected, pointer);
      if (typeof meaning === 'number') select(meaning);
      else if (meaning) give(meaning);
    }),
  );

  useLayoutEffect(() => {
    Object.assign(scene, { plans: { seat, selected, tasks, pointedAt }, follows }).redraw();
    return () => Object.assign(scene, { plans: undefined }).redraw();
  }, [scene, seat, selected, tasks, pointedAt, follows]);

  return (
    <div class="stack pacghost" style={{ '--side': SIDE_COLOURS[seat] }}>
      <progress aria-label="Turns played" value={snapshot.sight.turn} max={snapshot.sight.turns} />
      <Hint
        text={
          isPac(selected)
            ? 'Choose a cell to go to, then graze from there.'
            : 'Choose a cell to guard, or a rival Pac to hunt.'
        }
      />
      <div class="pacghost-team">
        {own.map(({ id }, slot) => {
          const { tone, text } = statusOf(snapshot.sight, id);
          return (
            <button
              key={id}
              type="button"
              class={`pacghost-piece ${tone}`}
              aria-pressed={slot === selected}
              onClick={() => select(slot)}
            >
              <span class="unseen">{roleOf(id)}:</span>
              <b aria-hidden="true">{slot + 1}</b>
              <Icon art={creature(id)} width={42} />
              {describe(tasks[slot])}
              <small>{text}</small>
            </button>
          );
        })}
      </div>
      <div class="pacghost-buttons">
        {STEERING.map(({ direction, name, arrow }) => (
          <button
            key={direction}
            type="button"
            aria-label={`Steer ${name}`}
            aria-pressed={task.verb === 'steer' && task.direction === direction}
            onClick={() => tell({ verb: 'steer', direction })}
          >
            {arrow}
          </button>
        ))}
      </div>
      {rows.map((row) => (
        <div key={row[0].key} class="pacghost-buttons">
          {row.map(buttonFor)}
        </div>
      ))}
      <Switches scene={scene} sides={[]}>
        {buttonFor(closeUp)}
      </Switches>
    </div>
  );
}

function buttonFor({ label, key, pressed, disabled, act }: Action): JSX.Element {
  return (
    <KeyButton key={key} shortcut={key} aria-pressed={pressed} disabled={disabled} onClick={act}>
      {label}
    </KeyButton>
  );
}

function describe(task: Task): string {
  return task.verb === 'hunt' && task.prey > 0 ? `hunt ${PREY_LETTERS[task.prey - 1]}` : task.verb;
}
