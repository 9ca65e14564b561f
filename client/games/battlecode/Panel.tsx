import type { JSX } from 'preact';
import {
  RESEARCH_ROUNDS,
  ROBOT_TYPES,
  TEAM_COLOURS,
  TEAM_NAMES,
  UPGRADES,
} from '../../../shared/games/battlecode/constants.ts';
import type { BattleSight, TeamView } from '../../../shared/games/battlecode/sight.ts';
import type { PanelProps } from '../../viewer/game-ui.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { MINES } from './art/ground.ts';
import { portraitOf } from './art/robots.ts';
import { Chart } from './Chart.tsx';
import { Inspector } from './Inspector.tsx';
import type { Memory } from './memory.ts';
import type { BattleScene } from './scene.ts';
import { nameOf } from './words.ts';

export function Panel({ snapshot, scene }: PanelProps<BattleSight, Memory, BattleScene>): JSX.Element {
  const { sight } = snapshot;
  if (sight.teams.length === 0) return <p class="muted">The armies are hidden until the match is over.</p>;
  return (
    <div class="stack battlecode">
      {sight.teams.map((team) => (
        <Forces key={team.team} sight={sight} team={team} />
      ))}
      <Chart title="Power" figure="power" snapshot={snapshot} />
      <div class="battlecode-row">
        <Chart title="Soldiers" figure="soldiers" snapshot={snapshot} />
        <Chart title="Research" figure="research" snapshot={snapshot} />
      </div>
      <Inspector sight={sight} scene={scene} pins={() => true} />
    </div>
  );
}

/** What a team has on the map, and how far its research has come. */
function Forces({ sight, team: view }: { sight: BattleSight; team: TeamView }): JSX.Element {
  const { team } = view;
  const own = sight.robots.filter((robot) => robot.team === team);
  const counts = [
    ...ROBOT_TYPES.slice(1).map((type) => ({
      name: nameOf(type),
      art: portraitOf(type, team),
      count: own.filter((robot) => robot.type === type).length,
    })),
    { name: 'Mines', art: MINES[team], count: sight.mines.filter((mine) => mine === team).length },
  ];
  return (
    <section class="battlecode-forces" aria-label={`Team ${TEAM_NAMES[team]}`} style={{ '--side': TEAM_COLOURS[team] }}>
      <ul class="battlecode-row">
        {counts.map(({ name, art, count }) => (
          <li key={name} class={count === 0 ? 'none' : ''} title={name} aria-label={`${name}: ${count}`}>
            <Icon art={art} width={26} />
            {count}
          </li>
        ))}
      </ul>
      <ul class="battlecode-row">
        {UPGRADES.map((upgrade) => (
          <li
            key={upgrade}
            class={`battlecode-progress ${view[upgrade] === 0 ? 'none' : ''}`}
            title={`${view[upgrade]} of ${RESEARCH_ROUNDS[upgrade]} rounds`}
            style={{ '--done': view[upgrade] / RESEARCH_ROUNDS[upgrade] }}
          >
            {nameOf(upgrade)}
          </li>
        ))}
      </ul>
    </section>
  );
}
