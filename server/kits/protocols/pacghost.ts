import { flag, int, list, type Protocol, record } from '../protocol.ts';
import { STEPS } from './tanks.ts';

const STRATEGY = `${STEPS}
def distance(point: Point, x: int, y: int) -> int
  return max(abs(point.x - x), abs(point.y - y))

def isOccupied(state: State, x: int, y: int) -> bool
  for piece in 0..TEAM_SIZE
    if distance(state.pieces[piece], x, y) == 0 || distance(state.rivals[piece], x, y) == 0
      return true
  return false

# What the food that a Pac sees is worth to it after a step. Near food counts most.
def appetite(state: State, pac: int, direction: letter) -> int
  var total: int = 0
  for row in 0..WINDOW
    for column in 0..WINDOW
      let steps: int = abs(column - REACH - stepX(direction)) + abs(row - REACH - stepY(direction))
      let food: int = state.windows[pac].food[row][column]
      if food == POSITIVE || food == POWER
        total = max(total, 40 - 5 * steps)
      if food == NEGATIVE && steps == 0
        return -20
  return total

# Takes the best legal step. Pieces move in their order, so each claims its cell for this turn.
def advance(state: State, piece: int, visits: counts, claims: counts)
  let here: Point = state.pieces[piece]
  var best: letter = 'F'
  var bestCell: int = here.y * SIZE + here.x
  var most: int = -1000000
  for direction in "LRUD"
    let x: int = (here.x + stepX(direction) + SIZE) % SIZE
    let y: int = (here.y + stepY(direction) + SIZE) % SIZE
    let cell: int = y * SIZE + x
    let isWall: bool = state.windows[piece].walls[REACH + stepY(direction)][REACH + stepX(direction)]
    # Only a Pac may go round the edge.
    let isOffBoard: bool = piece >= PACS && distance(here, x, y) > 1
    var worth: int = -3 * visits[cell]
    if piece < PACS
      worth += appetite(state, piece, direction)
    else
      worth -= 5 * distance(state.rivals[piece % PACS], x, y)
    if worth > most && !isWall && !isOffBoard && !isOccupied(state, x, y) && claims[cell] <= state.turn
      most = worth
      best = direction
      bestCell = cell
  visits[bestCell] += 1
  claims[bestCell] = state.turn + 1
  step(best)

# A bomb freezes the Pacs of both sides within two cells of where the ghost's step ends.
def isWorthBombing(state: State, ghost: Point) -> bool
  var catchesRival: bool = false
  for pac in 0..PACS
    if distance(state.pieces[pac], ghost.x, ghost.y) <= 4
      return false
    if distance(state.rivals[pac], ghost.x, ghost.y) <= 2
      catchesRival = true
  return catchesRival

def choose(state: State, visits: counts, claims: counts)
  for piece in 0..TEAM_SIZE
    advance(state, piece, visits, claims)
  for ghost in PACS..TEAM_SIZE
    if isWorthBombing(state, state.pieces[ghost])
      dropBomb()
    else
      holdBomb()
`;

const matrix = (item = int): typeof int => list('WINDOW', list('WINDOW', item));

export const pacghost: Protocol = {
  name: 'PacGhost',
  about:
    "(0, 0) is the top left cell. A reply is a step for each of your five pieces, then each ghost's choice of bomb.",
  constants: { SIZE: 40, TEAM_SIZE: 5, PACS: 2, WINDOW: 7, REACH: 3, POSITIVE: 1, NEGATIVE: 2, POWER: 3 },
  records: [
    {
      name: 'Point',
      fields: [
        ['x', int],
        ['y', int],
      ],
    },
    {
      name: 'Surroundings',
      fields: [
        [
          'food',
          matrix(),
          'By row, then column, with the piece in the middle: 0 none, 1 positive, 2 negative, 3 power',
        ],
        ['bombs', matrix(), 'Turns left. A Pac cannot move while this is above 0.'],
        ['powers', matrix(), 'The same for a ghost.'],
        ['walls', matrix(flag('1'))],
      ],
    },
    {
      name: 'State',
      fields: [
        ['turn', int],
        ['score', int],
        ['rivalScore', int],
        ['pieces', list('TEAM_SIZE', record('Point')), 'Two Pacs, then three ghosts.'],
        ['rivals', list('TEAM_SIZE', record('Point'))],
        ['windows', list('TEAM_SIZE', record('Surroundings')), 'What each of your pieces sees.'],
      ],
    },
  ],
  commands: [
    { name: 'step', words: '{direction: letter}', about: 'The direction is L, R, U or D, or F to stay.' },
    { name: 'dropBomb', words: 'Y', about: 'It does nothing within 20 turns of the last, or in a power field.' },
    { name: 'holdBomb', words: 'N' },
  ],
  memory: { visits: 40 * 40, claims: 40 * 40 },
  summary: 'Its Pacs go for the nearest food, and its ghosts chase the rival Pacs and bomb them.',
  strategy: STRATEGY,
};
