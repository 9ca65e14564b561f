import type { Moment } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import type { Event } from './events.ts';
import { MIN_AIM } from './rules/weapons.ts';
import type { Sight } from './sight.ts';
import type { Item } from './things.ts';

export const TEAM_NAMES = ['Amber', 'Mint'] as const;

const ITEM_NAMES: Readonly<Record<Item, string>> = {
  Pistol: 'a pistol',
  AssaultRifle: 'an assault rifle',
  RocketLauncher: 'a rocket launcher',
  HealthPack: 'a health pack',
  Mine: 'a mine',
};

/** Shots, pads and light hits are too frequent for the event log. */
export function narrate({ events }: Sight): Moment<Seat>[] {
  return events.flatMap((event) => {
    const told = tell(event);
    return told ? [{ seat: event.seat, kind: told[0], text: told[1] }] : [];
  });
}

function tell({ kind, seat, unit, item }: Event): [Moment['kind'], string] | undefined {
  const who = `${TEAM_NAMES[seat]} ${unit}`;
  const what = item === '' ? '' : ITEM_NAMES[item];
  if (kind === 'death') return ['highlight', `${who} is down`];
  if (kind === 'hit' && item === 'RocketLauncher') return ['highlight', `${who} takes a rocket head on`];
  if (kind === 'explosion' && item === 'Mine') return ['detail', `A mine of ${TEAM_NAMES[seat]}'s goes off`];
  if (kind === 'pickup') return ['detail', `${who} picks up ${what}`];
  if (kind === 'misfire') return ['alert', `${who} does not fire: its aim must be longer than ${MIN_AIM}`];
  return undefined;
}
