import type { Debugger } from '../../game/contract.ts';
import type { Battlecode } from './parts.ts';
import { readControlBits } from './start.ts';

export const battleDebugger: Debugger<Battlecode> = {
  pausesAt: (sight) => sight.events.some(({ kind }) => kind === 'breakpoint'),
  settingLabel: 'Control bits: BITS for every robot, or ID=BITS for one',
  set(world, text) {
    const [, id, bits] = /^(?:(.*)=)?(.*)$/s.exec(text) ?? [];
    const given = readControlBits({ [id === undefined ? 'controlBits' : `controlBits.${id.trim()}`]: bits });
    world.controlBits = id === undefined ? given : new Map([...world.controlBits, ...given]);
  },
};
