import { opponent } from '../../../shared/game/seats.ts';
import { BLUE_FLAG, RED_FLAG } from '../../../shared/games/paintball/board.ts';
import { lineOf } from '../../../shared/games/paintball/child.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';

export function exchange(sight: FieldSight): FieldSight {
  const rival = (id: number): number => lineOf(1, id);
  return {
    ...sight,
    scores: sight.scores.toReversed(),
    cells: sight.cells.map((cell) => (cell === RED_FLAG ? BLUE_FLAG : cell === BLUE_FLAG ? RED_FLAG : cell)),
    children: sight.children.map((child) => ({ ...child, id: rival(child.id) })).reverse(),
    flights: sight.flights.map((flight) => ({ ...flight, team: opponent(flight.team) })),
    incidents: sight.incidents.map((incident) => ({ ...incident, child: rival(incident.child) })),
    alerts: sight.alerts.map((alert) => ({ ...alert, child: rival(alert.child) })),
    streaks: sight.streaks.map(opponent),
  };
}
