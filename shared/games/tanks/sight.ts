import type { Sight } from '../../game/contract.ts';
import type { Layout } from '../../game/layout.ts';
import { SEATS, type Seat, type Viewer } from '../../game/seats.ts';
import { type Battle, copyField, type Position, scoresOf } from './battle.ts';

/** The rules show everyone the whole position. The joysticks are not part of it. */
export interface BattleSight extends Sight, Position {
  /** The viewer's own replies of the latest round that could not be read in full. */
  readonly garbled: readonly { readonly seat: Seat; readonly reply: string }[];
}

export const layout: Layout<BattleSight> = {
  turn: 'integer',
  scores: { list: 'integer' },
  width: 'integer',
  height: 'integer',
  squares: { list: 'string' },
  tanks: {
    table: {
      x: 'integer',
      y: 'integer',
      move: 'string',
      tower: 'string',
      fired: 'boolean',
      wall: 'boolean',
      mine: 'boolean',
      missile: 'boolean',
      tank: 'boolean',
    },
  },
  missiles: {
    table: {
      owner: 'integer',
      slot: 'integer',
      headX: 'integer',
      headY: 'integer',
      tailX: 'integer',
      tailY: 'integer',
      direction: 'string',
      inFlames: 'boolean',
    },
  },
  garbled: { table: { seat: 'integer', reply: 'string' } },
};

export function sightOf(battle: Battle, viewer: Viewer<Seat>): BattleSight {
  const garbled = SEATS.flatMap((seat) => {
    const reply = battle.garbled[seat];
    return reply !== undefined && (viewer === seat || viewer === 'all') ? [{ seat, reply }] : [];
  });
  return { turn: battle.turn, scores: scoresOf(battle), ...copyField(battle), garbled };
}
