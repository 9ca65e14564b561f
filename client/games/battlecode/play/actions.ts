import { opponent } from '../../../../shared/game/seats.ts';
import { BUILDINGS, hasUpgrade, RESEARCH_ROUNDS, UPGRADES } from '../../../../shared/games/battlecode/constants.ts';
import type { Order } from '../../../../shared/games/battlecode/pilot/orders.ts';
import type { Art } from '../../../viewer/art.ts';
import type { Action } from '../../common/action.ts';
import { centreOf } from '../../common/geometry.ts';
import { portraitOf } from '../art/robots.ts';
import { nameOf, PURPOSES } from '../words.ts';
import type { BattleControlsProps, Command, Tool } from './command.ts';

const RESEARCH_KEYS = 'fvdpk';

export interface BattleAction extends Action {
  readonly about: string;
  readonly art?: Art;
  /** From 0 to 1. */
  readonly done?: number;
}

/** The buttons, in named groups. */
export function actionsOf(props: BattleControlsProps, command: Command): Record<string, BattleAction[]> {
  return {
    Select: selections(props, command),
    Orders: orders(props, command),
    Capture: BUILDINGS.map((type, index) => ({
      ...toolAction(command, type),
      label: nameOf(type),
      key: `${index + 1}`,
      about: PURPOSES[type],
      art: portraitOf(type, props.seat),
    })),
    HQ: hqWork(props, command),
  };
}

function toolAction(command: Command, tool: Tool): Pick<BattleAction, 'pressed' | 'act'> {
  const pressed = command.tool === tool;
  return { pressed, act: () => command.arm(pressed ? undefined : tool) };
}

function selections({ scene }: BattleControlsProps, command: Command): BattleAction[] {
  const { available, selected, select } = command;
  const next = available[(available.indexOf(selected[0]) + 1) % available.length];
  const selectNext = (): void => {
    select([next]);
    scene.camera.lookAt(centreOf(next));
  };
  return [
    { label: 'All', key: 'a', about: 'every soldier that is not capturing', act: () => select(available) },
    { label: 'Next', key: 'n', about: 'one soldier after another', disabled: !next, act: selectNext },
    { label: 'Box', key: 'o', about: 'drag a box round soldiers', ...toolAction(command, 'box') },
    { label: 'None', key: 'escape', about: 'drop the selection', act: () => select([]) },
  ];
}

function orders({ snapshot, seat }: BattleControlsProps, command: Command): BattleAction[] {
  const { selected, rally, give, tell } = command;
  const { hqs } = snapshot.sight.board;
  const disabled = selected.length === 0;
  const { x, y } = rally ?? hqs[seat];
  const hold = (): void => give(...selected.map(({ id, x, y }): Order => ({ verb: 'hold', x, y, soldiers: [id] })));
  const attack = (): void => tell({ verb: 'go', ...hqs[opponent(seat)] });
  const retreat = (): void => tell({ verb: 'retreat', x, y });
  return [
    { label: 'Attack', key: 'x', about: 'march on the enemy HQ', disabled, act: attack },
    { label: 'Hold', key: 'h', about: 'stay, and chase nobody', disabled, act: hold },
    { label: 'Retreat', key: 'b', about: 'run to the rally point without fighting', disabled, act: retreat },
    { label: 'Mine', key: 'm', about: 'lay mines round a square', ...toolAction(command, 'mine') },
    { label: 'Rally', key: 'r', about: 'choose where new soldiers gather', ...toolAction(command, 'rally') },
  ];
}

function hqWork({ snapshot }: BattleControlsProps, { work, give }: Command): BattleAction[] {
  const [team] = snapshot.sight.teams;
  const spawn: BattleAction = {
    label: 'Spawn',
    key: 's',
    about: `a soldier every ${team.spawnDelay} rounds`,
    pressed: work.verb === 'spawn',
    act: () => give({ verb: 'spawn' }),
  };
  const research = UPGRADES.map(
    (upgrade, index): BattleAction => ({
      label: nameOf(upgrade),
      key: RESEARCH_KEYS[index],
      about: `${PURPOSES[upgrade]} (${team[upgrade]} of ${RESEARCH_ROUNDS[upgrade]} rounds)`,
      pressed: work.verb === 'research' && work.upgrade === upgrade,
      disabled: hasUpgrade(team, upgrade),
      done: team[upgrade] / RESEARCH_ROUNDS[upgrade],
      act: () => give({ verb: 'research', upgrade }),
    }),
  );
  return [spawn, ...research];
}
