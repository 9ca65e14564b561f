import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import { type Child, MAX_BALLS } from '../../../shared/games/paintball/child.ts';
import { squared } from '../../viewer/brush.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { childSprite } from './art/child.ts';

interface Props {
  readonly child: Readonly<Child>;
}

export function Portrait({ child }: Props): JSX.Element {
  return <Icon art={squared(childSprite({ ...child, heading: 7 }))} width={48} />;
}

/** What a child carries besides balls, and how it stands. */
export function inventoryOf({ launcher, shield, defending, crouching }: Readonly<Child>): string {
  const words = [{ none: 'no launcher', basic: 'launcher', rapid: 'rapid launcher' }[launcher]];
  if (shield) words.push(defending ? 'shield up' : 'shield');
  if (crouching) words.push('crouching');
  return words.join(', ');
}

export function Balls({ child: { balls } }: Props): JSX.Element {
  return (
    <span class="paintball-balls" title={plural(balls, 'paintball')} style={{ '--full': balls / MAX_BALLS }}>
      {balls}
    </span>
  );
}
