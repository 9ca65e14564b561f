/** Small games that everyone knows. None has `guess`, and no sight is the whole state. */

export const nim = {
  id: 'nim',
  title: 'Nim',
  seats: { min: 2, max: 4 },
  start: ({ seats, random }) => ({ seats, next: 0, stones: random.between(20, 30), last: -1 }),
  toMove: (state) => (state.stones > 0 ? [state.next] : []),
  step(state, moves) {
    state.stones -= moves[state.next] ?? 1;
    state.last = state.next;
    state.next = (state.next + 1) % state.seats;
  },
  sight: (state) => ({ stones: state.stones }),
  scores: (state) => Array.from({ length: state.seats }, (_, seat) => +(state.stones === 0 && seat === state.last)),
  legalMoves: (sight) => [1, 2, 3].filter((take) => take <= sight.stones),
};

/** A game of making a line. With `gravity`, only the lowest free cell of a column may be taken. */
function inARow({ id, title, width, height, length, gravity }) {
  const free = (cells) =>
    [...cells.keys()].filter((cell) => cells[cell] === '.' && (!gravity || cells[cell + width] !== '.'));
  const run = (board, cell, dx, dy) => {
    let [x, y, count] = [(cell % width) + dx, Math.floor(cell / width) + dy, 0];
    for (; x >= 0 && x < width && board[y * width + x] === board[cell]; x += dx, y += dy) count++;
    return count;
  };
  const completes = (board, cell) =>
    [-1, 0, 1].some((dx) => 1 + run(board, cell, dx, 1) + run(board, cell, -dx, -1) >= length) ||
    1 + run(board, cell, 1, 0) + run(board, cell, -1, 0) >= length;
  return {
    id,
    title,
    seats: { min: 2, max: 2 },
    start: () => ({ board: Array(width * height).fill(-1), turn: 0, winner: -1 }),
    toMove: ({ board, turn, winner }) => (winner < 0 && turn < board.length ? [turn % 2] : []),
    step(state, moves) {
      const seat = state.turn++ % 2;
      const cell = moves[seat];
      if (cell === null) state.winner = 1 - seat;
      else state.board[cell] = seat;
      if (cell !== null && completes(state.board, cell)) state.winner = seat;
    },
    sight: ({ board }) => ({ cells: board.map((owner) => '.XO'[owner + 1]) }),
    scores: ({ winner }) => [+(winner === 0), +(winner === 1)],
    legalMoves: ({ cells }) => free(cells),
  };
}

export const ticTacToe = inARow({ id: 'ttt', title: 'Tic-tac-toe', width: 3, height: 3, length: 3, gravity: false });
export const connectFour = inARow({ id: 'four', title: 'Connect four', width: 7, height: 6, length: 4, gravity: true });

/** Each seat has ten secret numbers, and all play one at once. The highest takes the prize, which may be a loss. */
export const highCard = {
  id: 'high-card',
  title: 'High card',
  seats: { min: 1, max: 8 },
  start: ({ seats, random }) => ({
    hands: Array.from({ length: seats }, () => Array.from({ length: 10 }, () => random.below(1000))),
    prize: random.between(-5, 5),
    points: Array(seats).fill(0),
    rounds: 8,
  }),
  toMove: (state) => (state.rounds > 0 ? [...state.hands.keys()] : []),
  step(state, moves, random) {
    const cards = state.hands.map((hand, seat) => hand.splice(Math.max(0, hand.indexOf(moves[seat])), 1)[0]);
    for (const seat of cards.keys()) if (cards[seat] === Math.max(...cards)) state.points[seat] += state.prize;
    state.prize = random.between(-5, 5);
    state.rounds--;
  },
  sight: (state, viewer) => ({ mine: state.hands[viewer] ?? [], stake: state.prize }),
  scores: (state) => state.points,
  legalMoves: (sight) => sight.mine,
};
