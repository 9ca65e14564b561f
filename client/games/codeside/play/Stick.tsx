import type { JSX, TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';
import { clamp } from '../../../viewer/motion.ts';
import type { Command } from './input.ts';

/** How far from the middle to the rim a thumb must go. Jumping and dropping take more, so as not to happen by chance. */
const SIDEWAYS = 0.25;
const UP_OR_DOWN = 0.4;

/** A thumb stick: sideways walks, up jumps or climbs, and down drops. */
export function Stick({ onChange }: { onChange(commands: Command[]): void }): JSX.Element {
  const [knob, setKnob] = useState({ x: 0, y: 0 });

  function moveTo(x: number, y: number): void {
    const asked = { left: x < -SIDEWAYS, right: x > SIDEWAYS, jump: y < -UP_OR_DOWN, drop: y > UP_OR_DOWN };
    setKnob({ x, y });
    onChange((['left', 'right', 'jump', 'drop'] as const).filter((command) => asked[command]));
  }

  function follow(event: TargetedPointerEvent<HTMLDivElement>): void {
    const { currentTarget: pad, pointerId, clientX, clientY } = event;
    if (event.type === 'pointerdown') pad.setPointerCapture(pointerId);
    if (!pad.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = pad.getBoundingClientRect();
    moveTo(clamp((2 * (clientX - left)) / width - 1, -1, 1), clamp((2 * (clientY - top)) / height - 1, -1, 1));
  }

  return (
    <div
      class="codeside-stick"
      role="application"
      aria-label="Stick: sideways to run, up to jump, down to drop"
      onPointerDown={follow}
      onPointerMove={follow}
      onLostPointerCapture={() => moveTo(0, 0)}
    >
      <small>jump</small>
      <span style={{ translate: `${knob.x * 60}% ${knob.y * 60}%` }} />
      <small>drop</small>
    </div>
  );
}
