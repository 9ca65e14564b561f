import type { HouseBot, Random, Rules } from 'ringside-arena';

const NAMES = ['Red', 'Blue', 'Green', 'Yellow'];
const RANGE = 4;
const [FREE, ROCK] = ['.', '#'];
const STEPS = { north: [0, -1], east: [1, 0], south: [0, 1], west: [-1, 0] };

export type Move = keyof typeof STEPS;
export type Cell = { x: number; y: number };
/** `land[y][x]` is `.` for free ground, `#` for a rock, or the digit of the seat that owns it. */
type Land = string[];
type Runner = Cell & { seat: number; fence: Cell[] };
type Event = { seat: number; kind: 'claimed' | 'cut'; cells: number };
type State = { turnsLeft: number; land: Land; homes: Cell[]; runners: Runner[]; scores: number[]; events: Event[] };

export type Sight = Omit<State, 'runners'> & {
  /** The mist hides runners and fences more than `range` steps from here. Null for a spectator. */
  lamp: (Cell & { range: number }) | null;
  runners: (Cell & { seat: number })[];
  fences: (Cell & { seat: number })[];
};

const MOVES = Object.keys(STEPS) as Move[];
const distance = (a: Cell, b: Cell) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
const next = ({ x, y }: Cell, move: Move) => ({ x: x + STEPS[move][0], y: y + STEPS[move][1] });
const at = (land: Land, { x, y }: Cell) => land[y]?.[x] ?? ROCK;
const cellsOf = (land: Land) => land.flatMap((row, y) => [...row].map((_, x) => ({ x, y })));
const openMoves = ({ land, lamp }: Sight) => MOVES.filter((move) => lamp && at(land, next(lamp, move)) !== ROCK);
const areas = (land: Land, homes: Cell[]) => homes.map((_, seat) => land.join('').split(`${seat}`).length - 1);
const isInYard = (home: Cell, { x, y }: Cell) => Math.abs(x - home.x) <= 1 && Math.abs(y - home.y) <= 1;
const tell = ({ seat, kind, cells }: Event) => `${NAMES[seat]} ${kind === 'cut' ? 'is cut off' : `claims ${cells}`}.`;

/** Gives a runner its fence, and every cell that its fence and land cut off from the edge of the field. */
function claim(state: State, { seat, fence }: Runner): void {
  const { land, homes } = state;
  const rows = land.map((row) => [...row]);
  const reached = rows.map((row) => row.map((owner) => owner === `${seat}`));
  for (const { x, y } of fence) reached[y][x] = true;
  const spread = (x: number, y: number): void => {
    if (reached[y]?.[x] !== false) return;
    reached[y][x] = true;
    for (const move of MOVES) spread(x + STEPS[move][0], y + STEPS[move][1]);
  };
  for (const y of rows.keys()) for (const x of [0, rows[y].length - 1]) spread(x, y);
  for (const x of rows[0].keys()) for (const y of [0, rows.length - 1]) spread(x, y);

  const enclosed = cellsOf(land).filter(({ x, y }) => !reached[y][x]);
  const isOpen = (cell: Cell) => at(land, cell) !== ROCK && !homes.some((home) => isInYard(home, cell));
  const won = [...fence, ...enclosed].filter(isOpen);
  for (const { x, y } of won) rows[y][x] = `${seat}`;
  state.land = rows.map((row) => row.join(''));
  state.scores = areas(state.land, homes);
  state.events.push({ seat, kind: 'claimed', cells: won.length });
}

function run({ land }: State, runner: Runner, move: Move | null): void {
  if (move === null) return;
  const cell = next(runner, move);
  Object.assign(runner, cell);
  const isFenced = runner.fence.some((post) => distance(post, cell) === 0);
  if (at(land, cell) !== `${runner.seat}` && !isFenced) runner.fence.push(cell);
}

function cutFences({ runners, homes, events }: State): void {
  const isCut = ({ seat, fence }: Runner) =>
    runners.some((rival) => rival.seat !== seat && fence.some((post) => distance(post, rival) === 0));
  for (const runner of runners.filter(isCut)) {
    events.push({ seat: runner.seat, kind: 'cut', cells: runner.fence.length });
    Object.assign(runner, homes[runner.seat], { fence: [] });
  }
}

function closeFences(state: State, random: Random): void {
  const back = state.runners.filter((runner) => runner.fence.length > 0 && at(state.land, runner) === `${runner.seat}`);
  for (const runner of random.shuffled(back)) {
    claim(state, runner);
    runner.fence = [];
  }
}

/** Runs round one rectangle after another, and never looks at its rivals. */
const boxer: HouseBot<Sight, Move> = (sight, _seat, random, memory) => {
  memory.plan ??= [];
  const plan = memory.plan as Move[];
  if (plan.length === 0) {
    const first = random.below(4);
    const lengths = [random.between(2, 6), random.between(2, 6)];
    for (let side = 0; side < 4; side++) plan.push(...Array(lengths[side % 2]).fill(MOVES[(first + side) % 4]));
  }
  const move = plan.shift() as Move;
  return openMoves(sight).includes(move) ? move : null;
};

export default {
  id: 'fences',
  title: 'Fences',
  tagline: 'Fence in more land than your rivals, before they come out of the mist and cut you off.',
  seats: { min: 2, max: 4 },
  tickMs: 200,
  publicScores: true,
  publicTurns: true,
  bots: { boxer },
  options: { turns: { kind: 'integer', default: 120, min: 1, max: 1000, about: 'Turns in a match' } },

  readMap(text) {
    const rows = text.trim().split(/\s+/);
    if (rows.some((row) => row.length !== rows[0].length)) throw new Error('its rows must all have the same length');
    if ((text.match(/H/g) ?? []).length < 4) throw new Error('it needs four homes, each marked H');
    return rows;
  },

  start({ seats, options, map: rows, random }) {
    const marked = cellsOf(rows).filter((cell) => at(rows, cell) === 'H');
    const homes = random.shuffled(marked).slice(0, seats);
    const ground = (cell: Cell) => {
      const seat = homes.findIndex((home) => isInYard(home, cell));
      return seat >= 0 ? seat : at(rows, cell) === ROCK ? ROCK : FREE;
    };
    const land = rows.map((row, y) => [...row].map((_, x) => ground({ x, y })).join(''));
    const runners = homes.map((home, seat) => ({ seat, ...home, fence: [] }));
    return { turnsLeft: Number(options.turns), land, homes, runners, scores: areas(land, homes), events: [] };
  },

  toMove: (state) => (state.turnsLeft > 0 ? state.runners.map(({ seat }) => seat) : []),

  step(state, moves, random) {
    state.events = [];
    for (const runner of state.runners) run(state, runner, moves[runner.seat]);
    cutFences(state);
    closeFences(state, random);
    state.turnsLeft--;
  },

  sight({ turnsLeft, land, homes, scores, events, runners }, viewer) {
    const own = typeof viewer === 'number' ? runners[viewer] : null;
    const sees = (cell: Cell) =>
      viewer === 'all' || (own !== null && (distance(own, cell) <= RANGE || at(land, cell) === `${viewer}`));
    return {
      turnsLeft,
      land,
      homes,
      events,
      scores,
      lamp: own && { x: own.x, y: own.y, range: RANGE },
      runners: runners.filter(sees).map(({ seat, x, y }) => ({ seat, x, y })),
      fences: runners.flatMap(({ seat, fence }) =>
        fence.filter((post) => seat === viewer || sees(post)).map(({ x, y }) => ({ seat, x, y })),
      ),
    };
  },

  scores: (state) => state.scores,

  legalMoves: openMoves,

  narrate: ({ events }) => events.map((event) => ({ seat: event.seat, kind: 'highlight', text: tell(event) })),

  lastTurn: ({ turnsLeft }, turn) => turn + turnsLeft,

  /** A rival that cannot be seen is taken to be at home. */
  guess({ turnsLeft, land, homes, scores, events, runners, fences }) {
    const runnerOf = (home: Cell, seat: number) => ({
      ...(runners.find((runner) => runner.seat === seat) ?? { seat, ...home }),
      fence: fences.filter((post) => post.seat === seat),
    });
    return { turnsLeft, land, homes, scores, events, runners: homes.map(runnerOf) };
  },
} satisfies Rules<State, Sight, Move, string[]>;
