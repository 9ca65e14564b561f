import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import { SEATS, type Seat } from '../../../shared/game/seats.ts';
import { TEAM_NAMES } from '../../../shared/games/codeside/narration.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { Unit } from '../../../shared/games/codeside/things.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { GUNS } from './art/gear.ts';
import { TEAM_COLOURS } from './art/palette.ts';
import { portrait } from './art/robot.ts';
import { ammunitionOf } from './status.ts';

/** The players have ids 1 and 2, and their units take the next ones in turn. */
const FIRST_UNIT_ID = 3;

/** Every unit that started the game, side by side, and the time that is left. */
export function Roster({ sight, steered }: { readonly sight: Sight; readonly steered?: number }): JSX.Element {
  const { team_size, max_tick_count, ticks_per_second } = sight.properties;
  const ids = Array.from({ length: team_size * SEATS.length }, (_, index) => FIRST_UNIT_ID + index);
  const seconds = Math.ceil((max_tick_count - sight.turn) / ticks_per_second);
  return (
    <div class="codeside-roster">
      {ids.map((id, index) => (
        <UnitCard key={id} {...{ sight, id }} seat={SEATS[index % SEATS.length]} steered={id === steered} />
      ))}
      <p class="muted codeside-clock">
        <Bar share={1 - sight.turn / max_tick_count} /> {seconds} s left
      </p>
    </div>
  );
}

interface CardProps {
  readonly sight: Sight;
  readonly id: number;
  readonly seat: Seat;
  readonly steered: boolean;
}

function UnitCard({ sight, id, seat, steered }: CardProps): JSX.Element {
  const unit = sight.units.find((known) => known.id === id);
  const name = `${TEAM_NAMES[seat]} ${id}`;
  const health = unit?.health ?? 0;
  return (
    <section
      class={`card codeside-unit ${unit ? '' : 'codeside-idle'}`}
      aria-label={name}
      aria-current={steered}
      style={{ '--side': TEAM_COLOURS[seat].main }}
    >
      <h2>
        <Icon art={portrait(seat, !unit)} width={32} />
        <span>{steered ? 'You' : name}</span>
        <b>{health}</b>
      </h2>
      <Bar share={health / sight.properties.unit_max_health} />
      <p>
        <span>{unit ? weaponOf(sight, unit) : 'Down'}</span>
        {unit && unit.mines > 0 && <span>{plural(unit.mines, 'mine')}</span>}
      </p>
    </section>
  );
}

function weaponOf(sight: Sight, unit: Readonly<Unit>): string {
  if (unit.weapon === '') return 'Unarmed';
  if (ammunitionOf(sight, unit).reloading) return 'Reloading…';
  return `${GUNS[unit.weapon].name} ${unit.magazine}/${sight.properties.weapon_params[unit.weapon].magazine_size}`;
}

function Bar({ share }: { readonly share: number }): JSX.Element {
  return <span class="codeside-bar" style={{ '--share': `${Math.round(share * 100)}%` }} />;
}
