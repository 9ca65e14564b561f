/** The text of a `game.ts`. Tests count its lines, and replace parts of it. */
export const NIM = `export default {
  id: 'nim',
  title: 'Nim',
  seats: { min: 2, max: 4 },
  start: ({ seats, random }) => ({ seats, next: 0, stones: random.between(20, 30), last: -1 }),
  toMove: (state) => (state.stones > 0 ? [state.next] : []),
  step(state, moves, random) {
    state.stones -= moves[state.next] ?? 1;
    state.last = state.next;
    state.next = (state.next + 1) % state.seats;
  },
  sight: (state, viewer) => ({ stones: state.stones }),
  scores: (state) => Array.from({ length: state.seats }, (_, seat) => (state.stones === 0 && seat === state.last ? 1 : 0)),
  legalMoves: (sight, seat) => [1, 2, 3].filter((take) => take <= sight.stones),
};
`;

/** Nim with this in place of line 9, which is in `step`. */
export function nimWith(line) {
  return NIM.replace('state.last = state.next;', line);
}
