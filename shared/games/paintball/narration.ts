import type { Moment } from '../../game/contract.ts';
import { opponent, type Pair, type Seat } from '../../game/seats.ts';
import { lineOf, teamOf } from './child.ts';
import { type Incident, POINTS } from './events.ts';
import { STREAK_ROUNDS } from './rules/round.ts';
import type { FieldSight } from './sight.ts';

export const TEAM_NAMES: Pair<string> = ['Red', 'Blue'];

/** "Red 1" to "Red 4", and the same for Blue: in the order in which the team gives its commands. */
export function nameOf(id: number): string {
  return `${TEAM_NAMES[teamOf(id)]} ${lineOf(teamOf(id), id) + 1}`;
}

/** The team that an incident's points go to. */
export function scorerOf({ kind, child }: Incident): Seat {
  return kind === 'burst' || kind === 'bounce' || kind === 'splatter' ? opponent(teamOf(child)) : teamOf(child);
}

const PHRASES: Readonly<Record<Incident['kind'], [Moment['kind'], string] | undefined>> = {
  burst: ['highlight', `takes a bursting hit (+${POINTS.burst})`],
  bounce: ['highlight', `is hit (+${POINTS.bounce})`],
  splatter: ['detail', `is splattered (+${POINTS.splatter})`],
  friendly: ['highlight', `is hit by a team-mate (${POINTS.friendly})`],
  shield: ['detail', `blocks a ball (+${POINTS.shield})`],
  plant: ['highlight', `plants a flag (+${POINTS.plant})`],
  pickup: undefined,
  drop: undefined,
  spill: undefined,
};

export function narrate(sight: FieldSight): Moment<Seat>[] {
  const moments: Moment<Seat>[] = [];
  for (const incident of sight.incidents) {
    const phrase = PHRASES[incident.kind];
    if (phrase)
      moments.push({ seat: scorerOf(incident), kind: phrase[0], text: `${nameOf(incident.child)} ${phrase[1]}` });
  }
  for (const seat of sight.streaks) {
    const text = `${TEAM_NAMES[seat]} stays clean for ${STREAK_ROUNDS} rounds (+${POINTS.streak})`;
    moments.push({ seat, kind: 'highlight', text });
  }
  for (const { child, reason } of sight.alerts) {
    moments.push({ seat: teamOf(child), kind: 'alert', text: `${nameOf(child)}: ${reason}` });
  }
  return moments;
}
