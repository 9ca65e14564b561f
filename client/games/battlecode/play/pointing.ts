import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../viewer/art.ts';
import { cursorStep, dropFocus, useKeys } from '../../../viewer/keys.ts';
import { clamp } from '../../../viewer/motion.ts';
import type { FieldPointer } from '../../../viewer/pointer.ts';
import { centreOf } from '../../common/geometry.ts';
import type { Plans } from '../draw/plans.ts';
import { squareUnder } from '../geometry.ts';
import { REACH } from '../Inspector.tsx';
import type { BattleControlsProps, Command } from './command.ts';

/** A drag shorter than this many CSS pixels is a click. */
const SMALLEST_BOX = 8;

interface Pointing extends Pick<Plans, 'cursor' | 'box'> {
  /** Where the cursor is, if the arrow keys put it there. */
  readonly keyed: Point | undefined;
}

/** Clicks, taps, selection boxes and the keyboard's cursor. */
export function usePointing({ snapshot, scene, seat }: BattleControlsProps, command: Command): Pointing {
  const { board } = snapshot.sight;
  const [point, pointAt] = useState<Point>();
  const [box, setBox] = useState<Plans['box']>();
  /** The first corner of a box that is being made with the keys. */
  const [corner, setCorner] = useState<Point>();
  const keyed = point && !('source' in point) ? point : undefined;
  const anchor = useRef<Point | undefined>(undefined);

  function press(pointer: FieldPointer): void {
    const { pointerType, button, isPrimary } = pointer.source;
    const boxes = isPrimary && button === 0 && (pointerType === 'mouse' || command.tool === 'box');
    anchor.current = boxes ? pointer : undefined;
    scene.dragPans = !boxes;
  }

  function boxTo(end: Point): Plans['box'] {
    const start = anchor.current;
    return start && Math.hypot(end.x - start.x, end.y - start.y) * scene.squarePixels > SMALLEST_BOX
      ? [start, end]
      : undefined;
  }

  function release(pointer: FieldPointer): void {
    const corners = boxTo(pointer);
    anchor.current = undefined;
    if (corners) selectWithin(corners, pointer.source.shiftKey);
  }

  function selectWithin(corners: NonNullable<Plans['box']>, adds: boolean): void {
    const spans = (axis: 'x' | 'y', at: Point): boolean =>
      Math.abs(at[axis] - (corners[0][axis] + corners[1][axis]) / 2) <=
      Math.abs(corners[0][axis] - corners[1][axis]) / 2 + 0.3;
    const inside = command.soldiers.filter((soldier) => spans('x', centreOf(soldier)) && spans('y', centreOf(soldier)));
    command.select(inside, adds);
  }

  function tap(pointer: FieldPointer): void {
    const { button, pointerType, shiftKey } = pointer.source;
    // With soldiers selected, a finger that is near another soldier more likely means the ground.
    const isRough = pointerType !== 'mouse' && command.selected.length === 0;
    const reach = Math.max(REACH.squares, isRough ? REACH.fingerPixels / scene.squarePixels : 0);
    if (button === 0) command.click(pointer, reach, shiftKey);
    else if (command.tool) command.arm(undefined);
    else command.click(pointer, 0, false);
  }

  useLayoutEffect(() =>
    scene.onPointer((pointer) => {
      if (pointer.kind === 'down') press(pointer);
      if (pointer.kind === 'up') release(pointer);
      if (pointer.kind === 'tap') tap(pointer);
      pointAt(pointer.kind !== 'leave' && pointer.source.pointerType === 'mouse' ? pointer : undefined);
      setBox(boxTo(pointer));
    }),
  );

  function nudge(step: Point): void {
    dropFocus();
    pointAt((earlier) => {
      const { x, y } = earlier ? squareUnder(earlier) : board.hqs[seat];
      const next = centreOf({
        x: clamp(x + step.x, 0, board.width - 1),
        y: clamp(y + step.y, 0, board.height - 1),
      });
      scene.camera.lookAt(next);
      return next;
    });
  }

  function enter(at: Point, withShift: boolean): void {
    if (command.tool !== 'box') command.click(at, REACH.squares, withShift);
    else if (corner) selectWithin([corner, at], withShift);
    else setCorner(at);
  }

  useLayoutEffect(() => setCorner(undefined), [command.tool]);
  useKeys((event) => {
    const step = cursorStep(event);
    if (step) nudge(step);
    else if (event.key === 'Enter' && point) enter(point, event.shiftKey);
    else return false;
    scene.redraw();
    return true;
  });

  const cursor = point && (command.targetOf(point) ?? squareUnder(point));
  return { cursor, keyed, box: corner && point ? [corner, point] : box };
}
