import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import type { Seat } from '../../../shared/game/seats.ts';
import { TEAM_COLOURS } from '../../../shared/games/battlecode/constants.ts';
import { KeyButton } from '../../ui/KeyButton.tsx';
import type { Art } from '../../viewer/art.ts';
import { Hint } from '../../viewer/Hint.tsx';
import { Icon } from '../../viewer/Icon.tsx';
import { useKeys } from '../../viewer/keys.ts';
import { actOnKey } from '../common/action.ts';
import { FLAGS } from './art/effects.ts';
import { MINES } from './art/ground.ts';
import { portraitOf } from './art/robots.ts';
import { Chart } from './Chart.tsx';
import { Inspector } from './Inspector.tsx';
import { actionsOf, type BattleAction } from './play/actions.ts';
import { type BattleControlsProps, type Command, isCapture, type Tool, useCommand } from './play/command.ts';
import { usePointing } from './play/pointing.ts';
import { nameOf, PURPOSES } from './words.ts';

export function Controls(props: BattleControlsProps): JSX.Element {
  const { snapshot, scene, seat } = props;
  const [team] = snapshot.sight.teams;
  const command = useCommand(props);
  const { keyed, ...pointing } = usePointing(props, command);
  const groups = actionsOf(props, command);
  const { selected, tasks, rally, tool } = command;

  useKeys((event) => actOnKey(Object.values(groups).flat(), event));

  useLayoutEffect(() => {
    const ids = new Set(selected.map(({ id }) => id));
    scene.plans = { seat, selected: ids, tasks, rally, preview: previewOf(tool, seat), ...pointing };
    scene.redraw();
  });
  useEffect(() => () => Object.assign(scene, { plans: undefined, dragPans: true }).redraw(), [scene]);

  const warning = command.complaint ?? (tool ? undefined : command.hindrance);
  const notes: Record<string, string> = {
    Select: `${selected.length} of ${plural(command.soldiers.length, 'soldier')}`,
    Capture: `costs ${team.captureCost} power`,
    HQ: team.enemyNukeHalfDone ? 'the enemy nuke is half done!' : 'spawns or researches',
  };
  return (
    <div class="stack battlecode" style={{ '--side': TEAM_COLOURS[seat] }}>
      <Hint text={hintOf(command, team.captureCost)} warning={warning} />
      {Object.entries(groups).map(([name, actions]) => (
        <fieldset key={name} class={`battlecode-buttons ${name.toLowerCase()}`} aria-label={name}>
          <legend>
            {name} <span class="muted">{notes[name]}</span>
          </legend>
          {actions.map(buttonFor)}
        </fieldset>
      ))}
      <div class="battlecode-row">
        <Chart title="Power" figure="power" snapshot={snapshot} />
        <Chart title="Soldiers" figure="soldiers" snapshot={snapshot} />
      </div>
      <Inspector
        sight={snapshot.sight}
        scene={scene}
        cursor={keyed}
        pins={(pointerType) => pointerType !== 'mouse' && !tool && selected.length === 0}
      />
    </div>
  );
}

function buttonFor({ label, key, about, art, pressed, disabled, done, act }: BattleAction): JSX.Element {
  return (
    <KeyButton
      key={key}
      shortcut={key}
      class={done === undefined ? '' : 'battlecode-progress'}
      style={{ '--done': done }}
      title={`${label}: ${about}`}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={act}
    >
      {art && <Icon art={art} width={28} />}
      {label}
    </KeyButton>
  );
}

function previewOf(tool: Tool | undefined, seat: Seat): Art | undefined {
  if (isCapture(tool)) return portraitOf(tool, seat);
  return tool === 'mine' ? MINES[seat] : tool === 'rally' ? FLAGS[seat] : undefined;
}

function hintOf({ tool, selected }: Command, captureCost: number): string {
  if (isCapture(tool)) return `${nameOf(tool)}: ${PURPOSES[tool]}. Choose a gold square (${captureCost} power).`;
  if (tool === 'box') return 'Drag a box round your soldiers, or press Enter at two corners.';
  if (tool === 'mine') return 'Choose the middle of the minefield.';
  if (tool === 'rally') return 'Choose where new soldiers should gather.';
  if (selected.length > 0) return `Choose a square to send ${plural(selected.length, 'soldier')} to.`;
  return 'Select soldiers, or choose something to capture.';
}
