/** An own game in which each seat secretly adds 0 to 9 to its score for a few turns. A seat sees only its own total. */
export function bidding(id, min, max) {
  return `export default {
  id: '${id}',
  title: 'Bidding',
  seats: { min: ${min}, max: ${max} },
  options: { turns: { kind: 'integer', about: 'Turns', default: 3, min: 1, max: 999 } },
  start: ({ seats, random, options }) => ({ left: options.turns, luck: random.below(1000), totals: Array(seats).fill(0) }),
  toMove: ({ left, totals }) => (left > 0 ? totals.map((_, seat) => seat) : []),
  step(state, moves) {
    moves.forEach((move, seat) => { state.totals[seat] += move ?? 0; });
    state.left--;
  },
  sight: ({ left, totals }, viewer) => ({ left, totals: totals.filter((_, seat) => viewer === 'all' || viewer === seat) }),
  scores: ({ totals, luck }) => totals.map((total) => total + (totals.length === 1 ? 100 * luck : 0)),
  legalMoves: () => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9],
  bots: { one: () => 1, two: () => 2, three: () => 3, nine: () => 9 },
};
`;
}

/** A Python bot that always bids the same, and says so in its log. */
export function bidder(bid) {
  return `import sys\nfor line in sys.stdin:\n    print("I bid ${bid}", file=sys.stderr, flush=True)\n    print(${bid}, flush=True)\n`;
}
