import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { asSeenBy } from '../../../shared/games/paintball/board.ts';
import { FLAG_COST, MAX_BALLS } from '../../../shared/games/paintball/child.ts';
import { nameOf } from '../../../shared/games/paintball/narration.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import { notation } from '../../../shared/games/paintball/wire.ts';
import { KeyButton } from '../../ui/KeyButton.tsx';
import { squared } from '../../viewer/brush.ts';
import type { ControlsProps } from '../../viewer/game-ui.ts';
import { Hint } from '../../viewer/Hint.tsx';
import { Icon } from '../../viewer/Icon.tsx';
import { useEarlierOrders, useKeptOrders } from '../../viewer/kept-orders.ts';
import { useKeys } from '../../viewer/keys.ts';
import { useMarks } from '../../viewer/marks.ts';
import { Balls, inventoryOf, Portrait } from './Gear.tsx';
import type { Memory } from './memory.ts';
import { ACTIONS, act, isPossible, symbolFor, verbsFor } from './play/actions.ts';
import { followKey, followPointer } from './play/input.ts';
import { type Droppable, droppablesOf, isStanding, type Order, type Tool } from './play/orders.ts';
import { type KeptPlan, Planner } from './play/planner.ts';
import type { PaintballScene } from './scene.ts';

type Props = ControlsProps<FieldSight, Memory, PaintballScene>;

interface PartProps {
  readonly planner: Planner;
}

const HINTS: Readonly<Record<Tool, string>> = {
  move: 'Choose a cell. A far one takes several turns.',
  launch: 'Choose a target. The ball bursts on a child along the gold half of its path.',
  pickup: 'Choose an item, near or far.',
  drop: 'Choose a cell to drop it on.',
  plant: `Choose an empty cell. A flag costs ${FLAG_COST} balls.`,
};

const ITEM_NAMES: Readonly<Record<Droppable, string>> = {
  balls: 'Balls',
  shield: 'Shield',
  basiclauncher: 'Launcher',
  rapidlauncher: 'Rapid launcher',
};

export function Controls(props: Props): JSX.Element {
  const { scene, open, send, draft } = props;
  const planner = usePlanner(props);
  const { turn } = planner.snapshot.sight;
  const move = notation.write(planner.move);
  const endTurn = (): void => {
    if (open) send(notation.write(planner.move));
  };

  useLayoutEffect(() => {
    if (open) draft(move);
  }, [open, move, turn]);
  useLayoutEffect(
    () => (open ? scene.onPointer((pointer) => followPointer(planner, pointer)) : undefined),
    [planner, open],
  );
  useMarks(
    scene,
    'objection',
    planner.refusal ? [{ at: asSeenBy(planner.seat, planner.child), text: planner.refusal }] : [],
  );
  useKeys((event) => open && followKey(planner, event, endTurn));

  return (
    <fieldset class={`paintball-controls paintball-team-${planner.seat}`} disabled={!open}>
      <Hint text={hintOf(planner)} warning={planner.refusal} />
      <Team planner={planner} />
      <Actions planner={planner} />
      <Amount planner={planner} />
      <KeyButton shortcut="Enter" class="primary" onClick={endTurn}>
        End turn
      </KeyButton>
    </fieldset>
  );
}

/** One planner for the whole match, kept in step with the snapshot and shared with the scene. */
function usePlanner({ seat, snapshot, scene }: Props): Planner {
  const [, setVersion] = useState(0);
  const kept = useEarlierOrders<KeptPlan>();
  const planner = useMemo(() => {
    const made = new Planner(seat, snapshot, () => {
      setVersion((version) => version + 1);
      scene.redraw();
    });
    if (kept) made.restore(kept);
    return made;
  }, [seat, scene]);
  if (snapshot.sight.turn !== planner.snapshot.sight.turn) planner.advanceTo(snapshot);
  useKeptOrders<KeptPlan>({ turn: snapshot.sight.turn, orders: [...planner.orders] });

  useLayoutEffect(() => {
    scene.planner = planner;
    return () => {
      scene.planner = undefined;
      scene.redraw();
    };
  }, [planner]);
  const focus = (planner.steering && planner.cursor) || planner.child;
  useLayoutEffect(() => scene.reveal(focus), [planner, focus.x, focus.y]);
  return planner;
}

function hintOf({ tool, firstTarget, child, orders, team }: Planner): string {
  if (firstTarget) return 'Choose a second target to fan three balls out, or the same one again.';
  if (tool) return HINTS[tool];
  if (orders.size === team.length) return 'Everyone has an order. End the turn, or choose a child to change one.';
  return `${nameOf(child.id)}: choose a cell to walk to, an enemy to shoot or an item to fetch.`;
}

function orderInWords(order: Order | undefined): string {
  if (!order || order.intent.verb === 'unreadable') return 'No order';
  return `${ACTIONS[order.intent.verb].name}${isStanding(order) ? '…' : ''}`;
}

function Team({ planner }: PartProps): JSX.Element {
  return (
    <div class="paintball-children">
      {planner.team.map((child, line) => (
        <button
          key={child.id}
          type="button"
          aria-pressed={child === planner.child}
          title={`${nameOf(child.id)}: ${inventoryOf(child)}`}
          onClick={() => planner.select(line)}
        >
          <span class="unseen">{nameOf(child.id)}</span>
          <b aria-hidden="true">{line + 1}</b>
          <Portrait child={child} />
          <Balls child={child} />
          <small class={planner.orders.has(child.id) ? 'paintball-ordered' : 'muted'}>
            {orderInWords(planner.orders.get(child.id))}
          </small>
        </button>
      ))}
    </div>
  );
}

function Actions({ planner }: PartProps): JSX.Element {
  const { child, tool } = planner;
  return (
    <div class="paintball-actions">
      {verbsFor(child).map((verb) => (
        <KeyButton
          key={ACTIONS[verb].key}
          shortcut={ACTIONS[verb].key}
          aria-pressed={verb in HINTS ? verb === tool : undefined}
          disabled={!isPossible(child, verb)}
          onClick={() => act(planner, verb)}
        >
          <Icon art={squared(symbolFor(child, verb))} width={30} />
          {ACTIONS[verb].name}
        </KeyButton>
      ))}
    </div>
  );
}

/** What to drop, and how many balls to drop or to pick up. */
function Amount({ planner }: PartProps): JSX.Element | null {
  const { tool, item, child, counts } = planner;
  if (tool !== 'drop' && tool !== 'pickup') return null;
  return (
    <div class="row paintball-amount">
      {(tool === 'drop' ? droppablesOf(child) : []).map((held) => (
        <button key={held} type="button" aria-pressed={held === item} onClick={() => planner.setItem(held)}>
          {ITEM_NAMES[held]}
        </button>
      ))}
      {(tool === 'pickup' || item === 'balls') && (
        <label>
          <span>{tool === 'pickup' ? `Up to ${counts[tool]}` : counts[tool]}</span>
          <input
            type="range"
            aria-label="Number of balls"
            min={1}
            max={MAX_BALLS}
            value={counts[tool]}
            onInput={({ currentTarget }) => planner.setCount(currentTarget.valueAsNumber)}
            onPointerUp={({ currentTarget }) => currentTarget.blur()}
          />
        </label>
      )}
    </div>
  );
}
