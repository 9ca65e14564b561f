import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import { KeyButton } from '../../ui/KeyButton.tsx';
import type { ControlsProps } from '../../viewer/game-ui.ts';
import type { Memory } from './memory.ts';
import { useDevices } from './play/devices.ts';
import { Driver } from './play/driver.ts';
import type { Command } from './play/input.ts';
import { Stick } from './play/Stick.tsx';
import { Roster } from './Roster.tsx';
import type { CodeSideScene } from './scene.ts';

export function Controls(props: ControlsProps<Sight, Memory, CodeSideScene>): JSX.Element {
  const { snapshot, scene, seat, open, lag } = props;
  const { sight } = snapshot;
  const send = useRef(props.send);
  send.current = props.send;
  const driver = useMemo(() => new Driver(seat, sight, (text) => send.current(text)), [seat]);
  driver.lag = lag;
  useMemo(() => driver.see(sight), [driver, sight]);
  useEffect(() => driver.repeat(), [open]);
  useDevices(driver, scene);

  const { unit, input } = driver;
  const hold = (source: string, commands: Command[]): void => {
    scene.camera.following = true;
    input.set(source, commands);
  };
  const button = (command: Command, label: string, key: string, usable: boolean): JSX.Element => (
    <KeyButton
      shortcut={key}
      class={`codeside-${command} ${usable ? (command === 'fire' ? 'primary' : '') : 'codeside-idle'}`}
      onPointerDown={({ currentTarget, pointerId }) => {
        currentTarget.setPointerCapture(pointerId);
        if (command === 'fire') driver.pointer = undefined;
        hold(command, [command]);
      }}
      onLostPointerCapture={() => hold(command, [])}
      onClick={({ detail }) => {
        // A click without a pointer comes from the keyboard.
        if (detail === 0) for (const commands of [[command], []]) hold(command, commands);
      }}
    >
      {label}
    </KeyButton>
  );
  const armed = unit !== undefined && unit.weapon !== '';

  return (
    <div class="stack codeside-controls">
      <div class="codeside-pads">
        <Stick onChange={(commands) => hold('stick', commands)} />
        <div class="codeside-buttons">
          {button('reload', 'Reload', 'R', armed)}
          {button('swap', 'Swap', 'E', armed)}
          {button('plant', 'Mine', 'Q', (unit?.mines ?? 0) > 0)}
          {sight.units.filter((other) => other.seat === seat).length > 1 && (
            <KeyButton shortcut="C" onClick={() => driver.switchUnit()}>
              Switch
            </KeyButton>
          )}
          {button('fire', armed ? 'Fire' : 'Find a weapon', 'Space', armed)}
        </div>
      </div>
      <p class="key-hint">
        <kbd>A</kbd> <kbd>D</kbd> run, <kbd>W</kbd> jumps and climbs, <kbd>S</kbd> drops. Aim and fire with the mouse,
        or let <kbd>Space</kbd> aim for you.
      </p>
      <Roster sight={sight} steered={unit?.id} />
    </div>
  );
}
