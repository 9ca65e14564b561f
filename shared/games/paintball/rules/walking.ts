import { along, indexOf, isObstacle, onField, type Point, samePoint, stepCount } from '../board.ts';
import type { Child } from '../child.ts';
import type { Field } from '../field.ts';
import { legalOrders, type Round } from './orders.ts';

export interface Walk {
  readonly child: Child;
  readonly from: Point;
  readonly target: Point;
  readonly steps: number;
  step: number;
  over: boolean;
}

export function startWalks(round: Round): Walk[] {
  return legalOrders(round, 'move').map(({ child, command: { target } }) => {
    const steps = stepCount(child, target);
    return { child, from: { x: child.x, y: child.y }, target, steps, step: 0, over: steps === 0 };
  });
}

/** All step together. Whoever may not stay goes back and stops, which may send others back in turn. */
export function stepTogether(field: Field, walks: readonly Walk[]): void {
  for (const walk of walks) goToStep(walk, walk.step + 1);
  let advanced = walks;
  for (;;) {
    const blocked = advanced.filter(({ child }) => !mayStay(field, child));
    if (blocked.length === 0) return;
    for (const walk of blocked) {
      goToStep(walk, walk.step - 1);
      walk.over = true;
    }
    advanced = advanced.filter((walk) => !blocked.includes(walk));
  }
}

function goToStep(walk: Walk, step: number): void {
  const { x, y } = along(walk.from, walk.target, step, walk.steps);
  walk.child.x = x;
  walk.child.y = y;
  walk.step = step;
  walk.over = step === walk.steps;
}

function mayStay(field: Field, child: Child): boolean {
  if (!onField(child) || isObstacle(field.cells[indexOf(child)])) return false;
  return !field.children.some((other) => other !== child && samePoint(other, child));
}
