import { flag, int, letter, list, type Protocol, record, suffix } from '../protocol.ts';

const STRATEGY = `
def distance(child: Child, x: int, y: int) -> int
  return max(abs(child.x - x), abs(child.y - y))

# Whether the cell is on the field and holds no obstacle.
def isOpen(state: State, x: int, y: int) -> bool
  if x < 0 || x >= SIZE || y < 0 || y >= SIZE
    return false
  let kind: letter = state.cells[x][y].kind
  return kind != 'T' && kind != 'V' && kind != 'W' && kind != 'R' && kind != 'B'

def childrenNear(state: State, x: int, y: int, reach: int) -> int
  var count: int = 0
  for mate: Child in state.team
    if distance(mate, x, y) <= reach
      count += 1
  for enemy: Child in state.enemies
    if distance(enemy, x, y) <= reach
      count += 1
  return count

# Whether a ball from the child towards the enemy would pass through the cell.
def isInLine(child: Child, enemy: Child, x: int, y: int) -> bool
  let dx: int = enemy.x - child.x
  let dy: int = enemy.y - child.y
  let ahead: int = dx * (x - child.x) + dy * (y - child.y)
  let aside: int = dx * (y - child.y) - dy * (x - child.x)
  return ahead > 0 && 2 * abs(aside) <= distance(child, enemy.x, enemy.y)

def canHit(state: State, child: Child, enemy: Child) -> bool
  if child.balls == 0 || enemy.defending || distance(child, enemy.x, enemy.y) > 7
    return false
  for mate: Child in state.team
    if isInLine(child, enemy, mate.x, mate.y)
      return false
  for x in min(child.x, enemy.x)..max(child.x, enemy.x) + 1
    for y in min(child.y, enemy.y)..max(child.y, enemy.y) + 1
      if state.cells[x][y].kind == 'T' && isInLine(child, enemy, x, y)
        return false
  return true

# Whether a child can step here without meeting an obstacle, a child or a team-mate's ball.
def isSafe(state: State, x: int, y: int) -> bool
  for mate: Child in state.team
    for enemy: Child in state.enemies
      if isInLine(mate, enemy, x, y) && canHit(state, mate, enemy)
        return false
  return isOpen(state, x, y) && childrenNear(state, x, y, 0) == 0

def shoot(state: State, child: Child) -> bool
  for enemy: Child in state.enemies
    if canHit(state, child, enemy)
      drawLine(child.x, child.y, enemy.x, enemy.y, "#ffd84d")
      # A ball bursts in the first half of its flight, so aim twice as far.
      launch(2 * enemy.x - child.x, 2 * enemy.y - child.y)
      return true
  return false

def wants(child: Child, kind: letter) -> bool
  if kind == 'S'
    return child.carrying == 'b' || child.carrying == 'e'
  if kind == 'A'
    return child.carrying == 'b' || child.carrying == 'd'
  return kind == 'P' && child.balls < 80

def collect(state: State, child: Child) -> bool
  for x in child.x - 1..child.x + 2
    for y in child.y - 1..child.y + 2
      # Two children who reach for one cell both fail.
      let isAlone: bool = childrenNear(state, x, y, 1) == 1 && distance(child, x, y) == 1
      if isAlone && isOpen(state, x, y) && wants(child, state.cells[x][y].kind)
        pickUp(x, y)
        return true
  return false

# Heads for the middle. A cell costs more each time it is chosen, which leads out of dead ends and crowds.
def patrol(state: State, child: Child, visits: counts)
  var bestX: int = child.x
  var bestY: int = child.y
  var lowest: int = 1000000
  for dx in -1..2
    for dy in -1..2
      for steps in 1..3
        let x: int = child.x + steps * dx
        let y: int = child.y + steps * dy
        if !isSafe(state, x, y)
          break
        let cost: int = abs(x - 15) + abs(y - 15) + 8 * visits[x * SIZE + y]
        if cost < lowest
          lowest = cost
          bestX = x
          bestY = y
  visits[bestX * SIZE + bestY] += 1
  moveTo(bestX, bestY)

def choose(state: State, visits: counts)
  for child: Child in state.team
    if !shoot(state, child) && !collect(state, child)
      patrol(state, child, visits)
`;

export const paintball: Protocol = {
  name: 'Paintball',
  about: 'You always play as Red, from (0, 0). A reply is one command for each of your children, in their order.',
  constants: { SIZE: 31, TEAM_SIZE: 4 },
  records: [
    {
      name: 'Cell',
      fields: [
        [
          'kind',
          letter,
          '. empty, T tree, V low wall, W high wall, R your flag, B their flag, P paintballs,\nS shield, A adapter, L basic launcher, F rapid launcher, * out of sight',
        ],
        ['balls', suffix],
      ],
    },
    {
      name: 'Child',
      fields: [
        ['x', int],
        ['y', int],
        ['crouching', flag('C')],
        ['defending', flag('D')],
        ['carrying', letter, 'a nothing, b a basic launcher, e a rapid one; c, d and f are the same with a shield'],
        ['balls', int],
      ],
    },
    {
      name: 'State',
      fields: [
        ['turn', int],
        ['score', int],
        ['enemyScore', int],
        ['cells', list('SIZE', list('SIZE', record('Cell'))), 'By x, then y.'],
        ['team', list('TEAM_SIZE', record('Child')), 'In the order of your commands.'],
        ['enemies', list('TEAM_SIZE', record('Child'), { gap: '*' }), 'Only those in sight.'],
      ],
    },
  ],
  commands: [
    { name: 'idle', words: 'idle' },
    { name: 'moveTo', words: 'move {x} {y}', about: 'Within 3 cells; 2 if defending, and 1 if crouching.' },
    { name: 'launch', words: 'launch {x} {y}' },
    {
      name: 'launchSpread',
      words: 'launch {x1} {y1} {x2} {y2}',
      about: 'A rapid launcher also fires half way between.',
    },
    { name: 'pickUp', words: 'pickup {x} {y}' },
    { name: 'pickUpBalls', words: 'pickup {x} {y} {count}' },
    {
      name: 'dropItem',
      words: 'drop {x} {y} {item: text}',
      about: 'The item is shield, basiclauncher or rapidlauncher.',
    },
    { name: 'dropBalls', words: 'drop {x} {y} {count}' },
    { name: 'plant', words: 'plant {x} {y}', about: 'Turns 25 balls into a flag.' },
    ...['crouch', 'stand', 'defend', 'undefend'].map((name) => ({ name, words: name })),
  ],
  memory: { visits: 31 * 31 },
  summary: 'It patrols, collects what it passes and shoots what it sees.',
  strategy: STRATEGY,
};
