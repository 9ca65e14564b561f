import type { Moment } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import { TEAM_NAMES } from './constants.ts';
import type { BattleEvent } from './events.ts';
import type { BattleSight } from './sight.ts';

export function narrate({ events }: BattleSight): Moment<Seat>[] {
  return events.flatMap((event) => momentOf(event) ?? []);
}

function momentOf({ kind, team, robot, x, y, text }: BattleEvent): Moment<Seat> | undefined {
  const name = `Team ${TEAM_NAMES[team]}`;
  const say = (weight: Moment['kind'], words: string): Moment<Seat> => ({ seat: team, kind: weight, text: words });
  const building = text === 'SHIELDS' ? 'shield station' : text.toLowerCase();
  switch (kind) {
    case 'capture':
      return say('detail', `${name} finishes its ${building} at ${x}, ${y}`);
    case 'death':
      if (text === 'SOLDIER') return undefined;
      return say('highlight', text === 'HQ' ? `${name}'s HQ falls` : `${name} loses its ${building} at ${x}, ${y}`);
    case 'upgrade':
      return say('highlight', `${name} has researched ${text.toLowerCase()}`);
    case 'nukeHalfDone':
      return say('highlight', `${name}'s nuke is half done`);
    case 'nuke':
      return say('highlight', `${name} launches its nuke`);
    case 'resign':
      return say('highlight', `${name} resigns`);
    case 'hat':
      return say('detail', `${name}'s soldier #${robot} puts on a hat`);
    case 'observe':
      return say('detail', `${name}'s robot #${robot} observes: ${text}`);
    case 'breakpoint':
      return say('detail', `${name}'s robot #${robot} reaches a breakpoint`);
    case 'alert':
      return say('alert', `${name}'s ${text}`);
    default:
      return undefined;
  }
}
