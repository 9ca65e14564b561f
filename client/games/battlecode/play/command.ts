import { useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { OFF_MAP, pointOf, squareOf } from '../../../../shared/games/battlecode/board.ts';
import { isEncampment, type RobotType } from '../../../../shared/games/battlecode/constants.ts';
import { type Order, type Task, type Work, writeOrder } from '../../../../shared/games/battlecode/pilot/orders.ts';
import type { BattleSight, RobotView } from '../../../../shared/games/battlecode/sight.ts';
import type { Point } from '../../../viewer/art.ts';
import type { ControlsProps } from '../../../viewer/game-ui.ts';
import { centreOf } from '../../common/geometry.ts';
import { nearestTo, squareUnder } from '../geometry.ts';
import type { Memory } from '../memory.ts';
import type { BattleScene } from '../scene.ts';
import { type Standing, standingOf } from './standing.ts';

export type BattleControlsProps = ControlsProps<BattleSight, Memory, BattleScene>;

/** What the next click on the field does, in place of selecting or sending. A robot type is a capture. */
export type Tool = 'box' | 'mine' | 'rally' | RobotType;

/** A capture goes to the nearest free encampment square within this many squares of the click. */
const SITE_REACH = 3;
/** The pilot's word on an order takes up to this many rounds to come back. */
const CONFIRMATION_ROUNDS = 10;

export interface Command extends Standing {
  readonly selected: readonly RobotView[];
  /** The soldiers that are not off to capture something. */
  readonly available: readonly RobotView[];
  readonly tool: Tool | undefined;
  /** Why the latest click did nothing. */
  readonly complaint: string | undefined;
  select(soldiers: readonly RobotView[], adds?: boolean): void;
  arm(tool: Tool | undefined): void;
  give(...orders: Order[]): void;
  tell(task: Task, soldiers?: readonly RobotView[]): void;
  /** The square that a click at a point of the scene is about. */
  targetOf(point: Point): Point | undefined;
  /** Uses the tool there, or selects a soldier within `reach` squares, or sends the selected ones. */
  click(point: Point, reach: number, withShift: boolean): void;
}

export function isCapture(tool: Tool | undefined): tool is RobotType {
  return tool !== undefined && tool !== 'box' && tool !== 'mine' && tool !== 'rally';
}

/** What the pilot says is in force, or what was ordered here until its word has had time to come back. */
function useUnconfirmed<T>(confirmed: T, turn: number): [T, (order: T) => void] {
  const [given, setGiven] = useState<{ order: T; turn: number }>();
  const isFresh = given && turn < given.turn + CONFIRMATION_ROUNDS;
  return [isFresh ? given.order : confirmed, (order) => setGiven({ order, turn })];
}

export function useCommand({ snapshot: { sight }, seat, send }: BattleControlsProps): Command {
  const standing = useMemo(() => standingOf(sight, seat), [sight, seat]);
  const [ids, setIds] = useState<ReadonlySet<number>>(new Set());
  const [tool, setTool] = useState<Tool>();
  const [complaint, complain] = useState<string>();
  /** By soldier: the latest order given here, and when. */
  const given = useRef(new Map<number, { task: Task; turn: number }>()).current;

  const [work, setWork] = useUnconfirmed<Work>(standing.work, sight.turn);
  const [rally, setRally] = useUnconfirmed(standing.rally, sight.turn);
  const [, countOrders] = useReducer<number, void>((count) => count + 1, 0);

  const tasks = new Map(standing.tasks);
  for (const [id, { task, turn }] of given) {
    if (sight.turn < turn + CONFIRMATION_ROUNDS) tasks.set(id, task);
    else given.delete(id);
  }
  const movable = standing.soldiers.filter(({ job }) => job !== 'capture');
  const selected = movable.filter(({ id }) => ids.has(id));
  const available = movable.filter(({ id }) => tasks.get(id)?.verb !== 'capture');

  function arm(wanted: Tool | undefined): void {
    setTool(wanted);
    complain(undefined);
  }

  function select(soldiers: readonly RobotView[], adds = false): void {
    setIds(new Set([...(adds ? selected : []), ...soldiers].map(({ id }) => id)));
    arm(undefined);
  }

  function give(...orders: Order[]): void {
    for (const order of orders) {
      if ('soldiers' in order) for (const id of order.soldiers) given.set(id, { task: order, turn: sight.turn });
      else if (order.verb === 'rally') setRally(order);
      else setWork(order);
    }
    countOrders();
    send(orders.map(writeOrder).join('\n'));
  }

  function tell(task: Task, soldiers: readonly RobotView[] = selected): void {
    if (soldiers.length > 0) give({ ...task, soldiers: soldiers.map(({ id }) => id) });
  }

  function targetOf(point: Point): Point | undefined {
    const { board, robots } = sight;
    if (!isCapture(tool)) return squareOf(board, squareUnder(point)) === OFF_MAP ? undefined : squareUnder(point);
    const built = robots.filter(({ team, type, job }) => team === seat && (isEncampment(type) || job === 'capture'));
    const taken = new Set(built.map((robot) => squareOf(board, robot)));
    const sites = board.encampments.filter((square) => !taken.has(square)).map((square) => pointOf(board, square));
    return nearestTo(point, sites, SITE_REACH);
  }

  /** One that is already bound for the site, or else the nearest of the selected soldiers, or of all. */
  function workerFor(site: Point): RobotView | undefined {
    const bound = movable.filter(({ id }) => {
      const task = tasks.get(id);
      return task?.verb === 'capture' && task.x === site.x && task.y === site.y;
    });
    const chosen = available.filter((soldier) => selected.includes(soldier));
    const candidates = [isCapture(tool) ? bound : [], chosen, available].find((some) => some.length > 0) ?? [];
    return nearestTo(centreOf(site), candidates, Number.POSITIVE_INFINITY);
  }

  /** Gives a complaint if it cannot be done. */
  function apply(target: Point | undefined): string | undefined {
    if (!target)
      return isCapture(tool) ? 'That is no free encampment square: pick a gold one.' : 'That is off the map.';
    if (tool === 'rally') give({ verb: 'rally', ...target });
    else if (tool === 'mine' && selected.length > 0) tell({ verb: 'mine', ...target });
    else {
      const worker = workerFor(target);
      if (!worker) return 'No soldier is free yet.';
      tell(isCapture(tool) ? { verb: 'capture', type: tool, ...target } : { verb: 'mine', ...target }, [worker]);
      // The next order for the group should not call it back.
      setIds(new Set([...ids].filter((id) => id !== worker.id)));
    }
    return undefined;
  }

  function click(point: Point, reach: number, withShift: boolean): void {
    const target = targetOf(point);
    if (tool && tool !== 'box') {
      const problem = apply(target);
      complain(problem);
      if (!problem && !withShift) setTool(undefined);
      return;
    }
    const soldier = nearestTo(point, movable, reach);
    if (soldier && withShift && selected.includes(soldier)) select(selected.filter((other) => other !== soldier));
    else if (soldier) select([soldier], withShift);
    else if (target) tell({ verb: 'go', ...target });
  }

  return {
    ...standing,
    work,
    rally,
    tasks,
    selected,
    available,
    tool,
    complaint,
    select,
    arm,
    give,
    tell,
    targetOf,
    click,
  };
}
