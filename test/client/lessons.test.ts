import { expect, test } from 'vitest';
import { LessonRun } from '../../client/pages/lesson/lesson-run.ts';
import { createBrain } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';

const soldiers = ({ robots }) => robots.flatMap(({ id, team, type }) => (team === 0 && type === 'SOLDIER' ? id : []));
const paint = (...commands) => [...commands, 'idle', 'idle', 'idle'].slice(0, 4).join('\n');

function byStrongBot(id, write) {
  const game = findGame(id);
  const brain = createBrain(game, 'strong', 0, 1n);
  return (sight) => write(brain.move(sight), sight, game);
}
const driving = byStrongBot('tanks', ({ move }) => `drive ${move}`);
const fighting = byStrongBot('codeside', (move, { turn }, game) => `${turn} ${game.notation.write(move)}`);
const once = (order) => (sight, isFirst) => isFirst && (typeof order === 'string' ? order : order(sight));

/** For each step, what someone who follows its words orders in each turn. */
const ORDERS = {
  tanks: [once('drive R'), once('drive D'), once('fire R'), once('drive L'), driving],
  pacghost: [
    ({ turn }) => `1 steer ${'RDLU'[Math.floor(turn / 6) % 4]}`,
    ...['1 go 10 10', '1 graze', '3 bomb now', '3 hunt'].map(once),
  ],
  paintball: [
    () => paint('move 2 4'),
    () => paint('launch 8 8'),
    () => paint('idle', 'crouch'),
    () => paint('plant 2 5'),
    ({ children: [{ x, y }] }) => paint(`move ${x + 2} ${y + 2}`),
    ({ children }) => paint(`launch ${children[4].x} ${children[4].y}`),
  ],
  codeside: [
    fighting,
    ({ turn, units }) => `${turn} ${units.find(({ seat }) => seat === 0).id} 0 0 0 j`,
    fighting,
    fighting,
    fighting,
  ],
  battlecode: [
    'rally 6 6',
    (sight) => `capture 7 1 SUPPLIER for ${soldiers(sight)[0]}`,
    'research DEFUSION',
    (sight) => `go 10 10 for ${soldiers(sight).join(' ')}`,
    (sight) => `go 16 16 for ${soldiers(sight).join(' ')}`,
  ].map(once),
};

test.each(Object.keys(ORDERS))(
  'the %s lesson can be finished by doing what it says, and not by waiting',
  async (id) => {
    const game = findGame(id);
    const lesson = (await import(`../../client/games/${id}/lesson.ts`)).default;
    const idle = new LessonRun(game, lesson);
    for (let turn = 0; turn < 60 && idle.isDue; turn++) idle.playTurn();
    expect(idle.stepIndex).toBe(0);

    const run = new LessonRun(game, lesson);
    for (const [index, orderFor] of ORDERS[id].entries()) {
      for (let isFirst = true; run.stepIndex === index; isFirst = false) {
        const order = orderFor(run.sight, isFirst);
        if (order) run.order(order);
        expect(run.problem).toBeUndefined();
        expect(run.isDue, `"${run.step.title}" in turn ${run.sight.turn}`).toBe(true);
        run.playTurn();
      }
    }
    expect(run.step).toBeUndefined();
    expect(run.sight.turn * game.tickMs).toBeLessThan(120_000);
  },
);
