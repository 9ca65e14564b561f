import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { lineOf, TEAM_SIZE } from '../../../shared/games/paintball/child.ts';
import { domainsOf } from '../../../shared/games/paintball/domain.ts';
import { nameOf, TEAM_NAMES } from '../../../shared/games/paintball/narration.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import { squared } from '../../viewer/brush.ts';
import type { PanelProps } from '../../viewer/game-ui.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { QUESTION } from './art/paint.ts';
import { Balls, inventoryOf, Portrait } from './Gear.tsx';
import type { Memory } from './memory.ts';

export function Panel({ snapshot: { sight, memory }, viewer }: PanelProps<FieldSight, Memory>): JSX.Element {
  const domains = useMemo(() => domainsOf(memory.cells), [memory.cells]);
  if (viewer === 'public') return <p class="card muted">The teams and their gear are hidden by the fog.</p>;
  return (
    <div class="paintball-rosters">
      {SEATS.map((team) => (
        <section key={team} class={`card paintball-team-${team}`} aria-label={`${TEAM_NAMES[team]} team`}>
          <h2>{TEAM_NAMES[team]}</h2>
          <p class="muted">
            {viewer === 'all' ? 'Domain: ' : 'Known domain: '}
            {plural(domains[team].length, 'cell')}
          </p>
          <ul>
            {Array.from({ length: TEAM_SIZE }, (_, line) => (
              <Member key={line} id={lineOf(team, line)} sight={sight} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function Member({ id, sight }: { readonly id: number; readonly sight: FieldSight }): JSX.Element {
  const child = sight.children.find((seen) => seen.id === id);
  return (
    <li class={child ? undefined : 'paintball-unseen'}>
      {child ? <Portrait child={child} /> : <Icon art={squared(QUESTION)} width={48} />}
      <b>{nameOf(id)}</b>
      {child && <Balls child={child} />}
      <small class="muted">{child ? inventoryOf(child) : 'out of sight'}</small>
    </li>
  );
}
