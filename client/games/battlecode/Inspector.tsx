import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import { BYTECODE_LIMIT, MAX_ENERGON, TEAM_COLOURS, TEAM_NAMES } from '../../../shared/games/battlecode/constants.ts';
import type { BattleSight, Report, RobotView } from '../../../shared/games/battlecode/sight.ts';
import type { Point } from '../../viewer/art.ts';
import { Icon } from '../../viewer/Icon.tsx';
import { centreOf } from '../common/geometry.ts';
import { portraitOf } from './art/robots.ts';
import { nearestTo } from './geometry.ts';
import type { BattleScene } from './scene.ts';
import { nameOf } from './words.ts';

/** How near to a robot a pointer must come: in squares, or for a finger in CSS pixels if that is more. */
export const REACH = { squares: 0.7, fingerPixels: 20 } as const;
const JOBS = { lay: 'Laying a mine', defuse: 'Defusing', capture: 'Capturing' } as const;

interface Props {
  readonly sight: BattleSight;
  readonly scene: BattleScene;
  /** The keyboard's cursor, which points in place of the mouse. */
  readonly cursor?: Point;
  /** Whether a tap on a robot keeps its card open, by a pointer of this type. */
  pins(pointerType: string): boolean;
}

/** A card beside the robot that is under the mouse or the cursor, or that was tapped. */
export function Inspector({ sight, scene, cursor, pins }: Props): JSX.Element | null {
  const [hover, setHover] = useState<Point>();
  const [pinned, pin] = useState<number>();
  const pointed = cursor ?? hover;
  const robot =
    (pointed && nearestTo(pointed, sight.robots, REACH.squares)) ?? sight.robots.find(({ id }) => id === pinned);

  useLayoutEffect(() =>
    scene.onPointer((pointer) => {
      const { pointerType, buttons } = pointer.source;
      setHover(pointerType === 'mouse' && buttons === 0 && pointer.kind !== 'leave' ? pointer : undefined);
      // A drag moves the field from under the card.
      if (pointer.kind === 'up') pin(undefined);
      if (pointer.kind !== 'tap' || !pins(pointerType)) return;
      pin(nearestTo(pointer, sight.robots, Math.max(REACH.squares, REACH.fingerPixels / scene.squarePixels))?.id);
    }),
  );
  useEffect(() => {
    Object.assign(scene, { inspected: robot?.id }).redraw();
    return () => Object.assign(scene, { inspected: undefined }).redraw();
  }, [scene, robot?.id]);

  // The field also moves from under the card without any pointer event.
  useEffect(() => {
    const listening = new AbortController();
    const close = (): void => {
      setHover(undefined);
      pin(undefined);
    };
    for (const type of ['scroll', 'wheel']) addEventListener(type, close, { passive: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!robot) return null;
  const { x, y } = scene.toWindow(centreOf(robot));
  const gap = scene.squarePixels + 6;
  const isLow = y > innerHeight * 0.45;
  const style = { '--side': TEAM_COLOURS[robot.team], '--x': `${x}px`, top: `${isLow ? y - gap : y + gap}px` };
  return (
    <div class={`card battlecode-card ${isLow ? 'above' : ''}`} role="tooltip" style={style}>
      <Facts robot={robot} report={sight.reports.find(({ id }) => id === robot.id)} />
    </div>
  );
}

function Facts({ robot, report }: { robot: RobotView; report: Report | undefined }): JSX.Element {
  const { id, type, team, x, y, energon, shields, job, moveDelay, attackDelay } = robot;
  const wait = Math.max(moveDelay, attackDelay);
  const strings = report ? [report.first, report.second, report.third] : [];
  return (
    <>
      <header>
        <Icon art={portraitOf(type, team)} width={30} />
        <b>
          {nameOf(type)} #{id}
        </b>
        <span class="muted">
          {TEAM_NAMES[team]} · {x}, {y}
        </span>
      </header>
      <dl>
        <Fact name="Energon">{`${Number(energon.toFixed(1))} / ${MAX_ENERGON[type]}`}</Fact>
        {shields > 0 && <Fact name="Shields">{Math.round(shields).toLocaleString('en')}</Fact>}
        {report && (
          <Fact name="Bytecodes">
            {[report.bytecodes, BYTECODE_LIMIT].map((n) => n.toLocaleString('en')).join(' / ')}
          </Fact>
        )}
        {wait > 0 && <Fact name={job ? JOBS[job] : 'Busy'}>{plural(wait, 'more round')}</Fact>}
      </dl>
      {strings.map(
        (text, index) =>
          text && (
            <p key={index}>
              <span class="muted">{index}</span> <code>{text}</code>
            </p>
          ),
      )}
    </>
  );
}

function Fact({ name, children }: { name: string; children: string }): JSX.Element {
  return (
    <>
      <dt class="muted">{name}</dt>
      <dd>{children}</dd>
    </>
  );
}
