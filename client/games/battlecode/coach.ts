import { plural } from '../../../shared/base/text.ts';
import type { Seat } from '../../../shared/game/seats.ts';
import type { Point } from '../../../shared/games/battlecode/board.ts';
import { STEP_X, STEP_Y } from '../../../shared/games/battlecode/constants.ts';
import type { Call } from '../../../shared/games/battlecode/move.ts';
import type { Battlecode } from '../../../shared/games/battlecode/parts.ts';
import { type Coach, inSeries } from '../../viewer/coach.ts';
import type { Mark } from '../../viewer/marks.ts';
import { nameOf } from './words.ts';

function phraseOf(call: Call): string {
  if (call.kind === 'research') return `research ${nameOf(call.upgrade)}`;
  if (call.kind === 'capture') return `capture for a ${nameOf(call.type)}`;
  return call.kind === 'lay' ? 'lay a mine' : call.kind;
}

function markOf({ x, y }: Point, call: Call): Mark {
  const at = { x, y };
  if (call.kind === 'move') return { at, to: { x: x + STEP_X[call.direction], y: y + STEP_Y[call.direction] } };
  return { at, to: 'x' in call ? call : undefined, text: phraseOf(call) };
}

export default {
  recall: 0,
  /** Each robot is asked as if it were next, and as if the HQ were ready. */
  advise(brain, sight, seat) {
    const robots = sight.robots.map((robot) =>
      robot.type === 'HQ' ? { ...robot, moveDelay: 0, attackDelay: 0 } : robot,
    );
    const plans = robots
      .filter(({ team }) => team === seat)
      .flatMap((robot) => brain.move({ ...sight, robots, actor: robot.id }).calls.map((call) => ({ robot, call })));
    const marchers = plans.filter(({ call }) => call.kind === 'move').length;
    const others = new Set(plans.flatMap(({ call }) => (call.kind === 'move' ? [] : phraseOf(call))));
    return {
      words: inSeries([...others, ...(marchers > 0 ? [`move ${plural(marchers, 'soldier')}`] : [])]) || 'wait',
      marks: plans.map(({ robot, call }) => markOf(robot, call)),
    };
  },
  /** The pilot says what hinders a robot in its second indicator string. A reason is given once, at the first robot. */
  refusals({ events, reports, robots }, seat) {
    const cancelled = events.filter(({ kind, team }) => kind === 'alert' && team === seat);
    const hindered = reports.flatMap(({ id, second }) => {
      const robot = second === '' ? undefined : robots.find((one) => one.id === id);
      return robot ? { x: robot.x, y: robot.y, text: second } : [];
    });
    return [...cancelled, ...hindered]
      .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at)
      .map(({ x, y, text }) => ({ at: { x, y }, text }));
  },
} satisfies Coach<Battlecode, Seat>;
