import { expect } from 'vitest';
import { scratch } from '../../support/cli.ts';
import { runInProcess } from '../../support/in-process.ts';

const MOVE = { say: 'é "\\\n\u0001 $x 😀', at: [1, -2.5, 1e-7, true, null, {}, []] };

/** Only one move is legal, and each time it is played scores a point. */
export const ECHO_GAME = `export default {
  id: 'echo', title: 'Echo', seats: { min: 2, max: 2 },
  start: () => ({ turn: 0, scores: [0, 0] }),
  toMove: ({ turn }) => (turn < 3 ? [0, 1] : []),
  step(state, moves) { state.turn++; moves.forEach((move, seat) => { if (move) state.scores[seat]++; }); },
  sight: ({ turn }) => ({ turn, move: ${JSON.stringify(MOVE)} }),
  scores: ({ scores }) => scores,
  legalMoves: ({ move }) => [move],
};`;

/** Short matches, in which each side has seen the other. */
const TERMS = {
  paintball: ['builtin:strong', '--map', 'Speedball', '--set', 'turns=30'],
  tanks: ['builtin:strong', '--map', 'Dunes'],
  pacghost: ['builtin:random', '--set', 'turns=40'],
  './echo': ['builtin:idle'],
};
export const termsOf = (game) => [...TERMS[game], '--seed', 1];

/** Writes a kit, and plays it. Gives the match's length and scores. */
export async function playKit(game, language) {
  const cwd = scratch({ 'echo/game.js': ECHO_GAME });
  await runInProcess(['new', game, language, 'my bot'], cwd);
  const printed = await runInProcess(['play', game, 'my bot', ...termsOf(game), '--json'], cwd);
  const { seats, turns } = JSON.parse(printed.slice(printed.search(/^\{/m)));
  expect(seats[0], printed).toMatchObject({ verdict: 'ok', alerts: 0 });
  return { turns, scores: seats.map(({ score }) => score) };
}
