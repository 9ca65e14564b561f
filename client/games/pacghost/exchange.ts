import { TEAM_SIZE } from '../../../shared/games/pacghost/piece.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';

export function exchange(sight: MazeSight): MazeSight {
  const rival = (id: number): number => (id + TEAM_SIZE) % (2 * TEAM_SIZE);
  return {
    ...sight,
    scores: sight.scores.toReversed(),
    pieces: sight.pieces.map((_, id) => ({ ...sight.pieces[rival(id)], id })),
    incidents: sight.incidents.map((incident) => ({ ...incident, piece: rival(incident.piece) })),
    alerts: sight.alerts.map((alert) => ({ ...alert, piece: rival(alert.piece) })),
  };
}
