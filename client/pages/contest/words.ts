import { plural } from '../../../shared/base/text.ts';
import type { Stage, StageFormat } from '../../../shared/contest/definition.ts';
import type { StageProgress } from '../../../shared/contest/views.ts';
import { describeShape } from '../../../shared/formats/series.ts';

const FORMAT_NAMES: Readonly<Record<StageFormat, string>> = {
  'round-robin': 'Round robin',
  'continuous-round-robin': "Every submission plays every team's latest",
  'single-elimination': 'Single elimination',
  'double-elimination': 'Double elimination',
  swiss: 'Swiss',
  waves: 'Waves',
  ladder: 'Rating ladder',
  check: 'Every submission plays the reference player',
};

export const DEADLINES = [
  ['opensAt', 'Submissions open'],
  ['registrationEndsAt', 'Registration ends'],
  ['freezesAt', 'Submissions freeze'],
] as const;

export function describeStage({ format, seats = 2, series, tag }: Stage): string {
  const name = seats === 1 ? 'Each team plays alone, on the same seeds' : FORMAT_NAMES[format];
  return [name, seats > 2 && `${seats} teams a match`, describeShape(series, seats), tag && `For teams tagged ${tag}`]
    .filter(Boolean)
    .join(' · ');
}

export function describeProgress({ status, ready, frozen, nextRound, played = 0, pairings }: StageProgress): string {
  if (status === 'waiting') return ready ? 'Ready to begin' : 'Not begun';
  if (status === 'finished') return 'Finished';
  if (frozen) return 'Frozen during the round';
  if (nextRound !== undefined) return `Round ${nextRound} is next`;
  if (status === 'running' && played === 0 && !pairings) return 'Open';
  const count = pairings === undefined ? plural(played, 'match', 'matches') : `${played} of ${pairings}`;
  return `${status === 'closing' ? 'Closed, ' : ''}${count} played`;
}
