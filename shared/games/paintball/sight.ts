import type { Sight } from '../../game/contract.ts';
import type { Layout } from '../../game/layout.ts';
import type { Seat, Viewer } from '../../game/seats.ts';
import { along, CELL_COUNT, type Cell, HIDDEN, indexOf, onField, type Point } from './board.ts';
import { type Child, teamOf } from './child.ts';
import { forColumnsInReach } from './domain.ts';
import type { Alert, Incident, Landing, Shot } from './events.ts';
import type { Field } from './field.ts';

/** A stretch of a ball's flight that the viewer could see, from step `first` to step `last` of `steps`. */
export interface Flight {
  readonly team: Seat;
  readonly fromX: number;
  readonly fromY: number;
  readonly toX: number;
  readonly toY: number;
  readonly first: number;
  readonly last: number;
  readonly steps: number;
  readonly landing: Landing;
}

/** Always in the field's frame. Only the wire turns it round for Blue. */
export interface FieldSight extends Sight {
  readonly turns: number;
  readonly cells: readonly Cell[];
  /** Those in view, in the order of their ids. */
  readonly children: readonly Readonly<Child>[];
  readonly flights: readonly Flight[];
  readonly incidents: readonly Incident[];
  readonly alerts: readonly Alert[];
  readonly streaks: readonly Seat[];
}

export const layout: Layout<FieldSight> = {
  turn: 'integer',
  turns: 'integer',
  scores: { list: 'integer' },
  cells: { list: 'integer' },
  children: {
    table: {
      id: 'integer',
      x: 'integer',
      y: 'integer',
      crouching: 'boolean',
      defending: 'boolean',
      shield: 'boolean',
      launcher: 'string',
      balls: 'integer',
    },
  },
  flights: {
    table: {
      team: 'integer',
      fromX: 'integer',
      fromY: 'integer',
      toX: 'integer',
      toY: 'integer',
      first: 'integer',
      last: 'integer',
      steps: 'integer',
      landing: 'string',
    },
  },
  incidents: { table: { kind: 'string', child: 'integer', x: 'integer', y: 'integer', percent: 'integer' } },
  alerts: { table: { child: 'integer', reason: 'string' } },
  streaks: { list: 'integer' },
};

const ALL_HIDDEN: readonly Cell[] = Array.from({ length: CELL_COUNT }, () => HIDDEN);

export function sightOf(field: Field, viewer: Viewer<Seat>): FieldSight {
  const cells = visibleCells(field, viewer);
  const inView = (point: Point): boolean => onField(point) && cells[indexOf(point)] !== HIDDEN;
  const owns = (team: Seat): boolean => viewer === 'all' || viewer === team;
  const { shots, incidents, alerts, streaks } = field.events;

  const flights: Flight[] = [];
  const retimed = new Map<Incident, Incident>();
  for (const shot of shots) {
    const stretches = visibleStretches(shot, inView);
    if (inView(shot.from)) {
      flights.push(...stretches);
      continue;
    }
    flights.push(...atStandardPace(stretches));
    const percent = stretches.at(-1)?.landing === 'ground' ? 100 : 50;
    for (const incident of shot.caused ?? []) retimed.set(incident, { ...incident, percent });
  }
  return {
    turn: field.turn,
    turns: field.turns,
    scores: [field.scores[0], field.scores[1]],
    cells,
    children: field.children.filter(inView).map((child) => ({ ...child })),
    flights,
    incidents: incidents
      .filter((incident) => inView(incident) && inView(field.children[incident.child]))
      .map((incident) => retimed.get(incident) ?? incident),
    alerts: alerts.filter((alert) => owns(teamOf(alert.child))),
    streaks: streaks.filter(owns),
  };
}

/**
 * Each team's latest view, with where its children stood. While that holds, its sights share one board,
 * which the wire, the room and a bot's thread then all skip.
 */
const lastViews = new WeakMap<Field, { stance: number; domain: readonly number[]; cells: readonly Cell[] }[]>();

function visibleCells(field: Field, viewer: Viewer<Seat>): readonly Cell[] {
  if (viewer === 'all') return field.cells.slice();
  if (viewer === 'public') return ALL_HIDDEN;
  const views = lastViews.get(field) ?? [];
  const domain = field.domains[viewer];
  let stance = 0;
  for (const child of field.children) if (teamOf(child.id) === viewer) stance = stance * CELL_COUNT + indexOf(child);
  const last = views[viewer];
  if (last?.stance === stance && last.domain === domain && isCurrent(last.cells, field.cells)) return last.cells;
  views[viewer] = { stance, domain, cells: viewOf(viewer, field.cells, field.children, domain) };
  lastViews.set(field, views);
  return views[viewer].cells;
}

function isCurrent(view: readonly Cell[], cells: readonly Cell[]): boolean {
  const hidden = HIDDEN;
  for (let index = 0; index < view.length; index++)
    if (view[index] !== hidden && view[index] !== cells[index]) return false;
  return true;
}

/** The board as a team sees it: its domain and its children's surroundings, the rest HIDDEN. */
export function viewOf(
  team: Seat,
  cells: readonly Cell[],
  children: readonly Readonly<Child>[],
  domain: readonly number[],
): Cell[] {
  const view = ALL_HIDDEN.slice();
  const reveal = (first: number, last: number): void => {
    for (let index = first; index <= last; index++) view[index] = cells[index];
  };
  for (const child of children) if (teamOf(child.id) === team) forColumnsInReach(child, reveal);
  for (const index of domain) view[index] = cells[index];
  return view;
}

function visibleStretches(shot: Shot, inView: (point: Point) => boolean): Flight[] {
  const flights: Flight[] = [];
  const { team, steps } = shot;
  const cellAt = (step: number): Point => along(shot.from, shot.target, step, steps);
  for (let first = 0; first <= shot.step; first++) {
    const from = cellAt(first);
    if (!inView(from)) continue;
    let last = first;
    while (last < shot.step && inView(cellAt(last + 1))) last++;
    const to = cellAt(last);
    const landing = last === shot.step ? shot.landing : 'onward';
    flights.push({ team, fromX: from.x, fromY: from.y, toX: to.x, toY: to.y, first, last, steps, landing });
    first = last;
  }
  return flights;
}

/**
 * A ball's true step numbers would give away the cell of a hidden shooter. So such a ball comes into
 * view at step 1, and is last seen half way through the round, or at its end if it hits the ground.
 */
function atStandardPace(stretches: readonly Flight[]): Flight[] {
  const final = stretches.at(-1);
  if (!final) return [];
  const unseen = stretches[0].first - 1;
  const steps = (final.last - unseen) * (final.landing === 'ground' ? 1 : 2);
  return stretches.map((flight) => ({ ...flight, first: flight.first - unseen, last: flight.last - unseen, steps }));
}
