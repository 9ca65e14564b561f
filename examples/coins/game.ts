// The rules. After each change, `ringside game check .` looks for mistakes. The manual's "Adding a game" explains every part.
import type { Random, Rules } from 'ringside-arena';

const SIZE = 9;
const TURNS = 40;
const COINS = 8;
const STEPS = { up: [0, -1], right: [1, 0], down: [0, 1], left: [-1, 0] };

export type Move = keyof typeof STEPS;
type Cell = { x: number; y: number };
type Player = Cell & { score: number };
type Coin = Cell & { value: number };

/** Everything about a match. It must be plain data, as JSON is. */
type State = { turnsLeft: number; players: Player[]; coins: Coin[] };

/** What a bot is sent, and what view.ts draws. */
export type Sight = State & { size: number };

const distance = (a: Cell, b: Cell) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
const after = ({ x, y }: Cell, move: Move) => ({ x: x + STEPS[move][0], y: y + STEPS[move][1] });
const isInside = ({ x, y }: Cell) => x >= 0 && x < SIZE && y >= 0 && y < SIZE;

/** All chance comes from `random`, so that a replay can play the match again. */
function addCoins({ players, coins }: State, random: Random): void {
  while (coins.length < COINS) {
    const coin = { x: random.below(SIZE), y: random.below(SIZE), value: 1 };
    if ([...players, ...coins].every((other) => distance(other, coin) > 0)) coins.push(coin);
  }
}

export default {
  id: 'coins',
  title: 'Coins',
  tagline: 'Pick up more coins than anyone else.',
  seats: { min: 2, max: 4 },
  tickMs: 300,
  publicScores: true,
  publicTurns: true,

  start({ seats, random }) {
    const corners = [0, SIZE - 1].flatMap((x) => [0, SIZE - 1].map((y) => ({ x, y, score: 0 })));
    const state = { turnsLeft: TURNS, players: random.shuffled(corners).slice(0, seats), coins: [] };
    addCoins(state, random);
    return state;
  },

  // Everyone moves at once. The match is over when this names nobody.
  toMove: (state) => (state.turnsLeft > 0 ? state.players.map((_, seat) => seat) : []),

  // One turn. A move is null when its bot was late, has crashed, or sent something that legalMoves does not list.
  step(state, moves, random) {
    for (const [seat, player] of state.players.entries()) {
      const move = moves[seat];
      if (move !== null) Object.assign(player, after(player, move));
      player.score += state.coins.find((coin) => distance(coin, player) === 0)?.value ?? 0;
    }
    state.coins = state.coins.filter((coin) => state.players.every((player) => distance(coin, player) > 0));
    addCoins(state, random);
    state.turnsLeft--;
  },

  // The viewer is a seat's number, 'public' or 'all'. Whatever is left out here stays secret.
  sight: (state, _viewer) => ({
    size: SIZE,
    turnsLeft: state.turnsLeft,
    players: state.players,
    coins: state.coins,
  }),

  scores: (state) => state.players.map((player) => player.score),

  legalMoves: (sight, seat) =>
    (Object.keys(STEPS) as Move[]).filter((move) => isInside(after(sight.players[seat], move))),
} satisfies Rules<State, Sight, Move>;
