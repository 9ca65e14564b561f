import { MAX_HEIGHT, MAX_WIDTH } from '../../../shared/games/tanks/board.ts';
import { flag, int, letter, list, type Protocol, record } from '../protocol.ts';

/** The steps of the four directions, for the games that name them L, R, U and D. */
export const STEPS = `
def stepX(direction: letter) -> int
  if direction == 'L'
    return -1
  if direction == 'R'
    return 1
  return 0

def stepY(direction: letter) -> int
  if direction == 'U'
    return -1
  if direction == 'D'
    return 1
  return 0
`;

const STRATEGY = `${STEPS}
# A tank that leaves by one edge comes in by the opposite one.
def wrap(place: int, size: int) -> int
  return (place + size) % size

def isFree(state: State, x: int, y: int) -> bool
  let isTaken: bool = (x == state.own.x && y == state.own.y) || (x == state.enemy.x && y == state.enemy.y)
  return state.squares[y][x] == '.' && !isTaken

# Whether the square is at a missile's head or on the two that it flies to next.
def isUnderFire(state: State, x: int, y: int) -> bool
  for missile: Missile in state.missiles
    for far in 0..3
      let isInColumn: bool = x == missile.headX + far * stepX(missile.direction)
      if !missile.inFlames && isInColumn && y == missile.headY + far * stepY(missile.direction)
        return true
  return false

# How many ways there are to drive on from a square for this many rounds.
def room(state: State, x: int, y: int, rounds: int) -> int
  if !isFree(state, x, y)
    return 0
  var ways: int = 1
  if rounds > 0
    for direction in "LRUD"
      let nextX: int = wrap(x + stepX(direction), state.width)
      let nextY: int = wrap(y + stepY(direction), state.height)
      ways += room(state, nextX, nextY, rounds - 1)
  return ways

def towards(dx: int, dy: int) -> letter
  if abs(dx) > abs(dy) && dx > 0
    return 'R'
  if abs(dx) > abs(dy)
    return 'L'
  if dy > 0
    return 'D'
  return 'U'

def choose(state: State)
  var best: letter = 'L'
  var most: int = -1
  for direction in "LRUD"
    let x: int = wrap(state.own.x + stepX(direction), state.width)
    let y: int = wrap(state.own.y + stepY(direction), state.height)
    var worth: int = 2 * room(state, x, y, 4)
    if isUnderFire(state, x, y)
      worth = min(worth, 1)
    if worth > most
      most = worth
      best = direction
  # A missile starts from the square that the tank is about to enter.
  let dx: int = state.enemy.x - wrap(state.own.x + stepX(best), state.width)
  let dy: int = state.enemy.y - wrap(state.own.y + stepY(best), state.height)
  setJoystick(best, towards(dx, dy), min(abs(dx), abs(dy)) <= 1)
`;

export const tanks: Protocol = {
  name: 'Tanks',
  about: '(0, 0) is the top left square. A direction is L, R, U or D, or - for none. A reply sets the joystick once.',
  constants: {},
  records: [
    {
      name: 'Tank',
      fields: [
        ['x', int],
        ['y', int],
        ['heading', letter, 'Its move in the last round.'],
        ['tower', letter],
        ['fired', flag('1')],
        ['inFlames', flag('1')],
      ],
    },
    {
      name: 'Missile',
      fields: [
        ['own', flag('0')],
        ['headX', int, 'It may be off the board.'],
        ['headY', int],
        ['tailX', int],
        ['tailY', int],
        ['direction', letter],
        ['inFlames', flag('1')],
      ],
    },
    {
      name: 'State',
      fields: [
        ['round', int],
        ['width', int],
        ['height', int],
        [
          'squares',
          list('height', list('width', letter, { most: MAX_WIDTH }), { most: MAX_HEIGHT }),
          'By y, then x: . empty, x wall, o mine',
        ],
        ['own', record('Tank')],
        ['enemy', record('Tank')],
        ['missileCount', int],
        ['missiles', list('missileCount', record('Missile'), { most: 8 })],
      ],
    },
  ],
  commands: [{ name: 'setJoystick', words: '{heading: letter} {tower: letter} {fire: bool}' }],
  memory: {},
  summary: 'It drives where there is most room, dodges missiles, and fires towards the enemy.',
  strategy: STRATEGY,
};
