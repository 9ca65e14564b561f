import { InputError, reading } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';
import type { Setup } from '../../game/contract.ts';
import type { Options } from '../../game/options.ts';
import { perSeat, type Seat } from '../../game/seats.ts';
import { DELAY, MAX_ENERGON, MEMORY_LENGTH, RANGE, TEAM_NAMES } from './constants.ts';
import { Coverage } from './coverage.ts';
import { JavaRandom } from './java-random.ts';
import { Minefield } from './minefield.ts';
import { readLong } from './notation.ts';
import type { Battlecode } from './parts.ts';
import { beginRound, callNextRobot } from './round.ts';
import { addRobot, EVERY_ROBOT, type Team, type World } from './world.ts';

/** The robots of the map take their ids from 1 to this, shuffled. */
const SHUFFLED_IDS = 100;
const BLANK_MEMORY: readonly bigint[] = Array(MEMORY_LENGTH).fill(0n);

export function startWorld(setup: Setup<Battlecode>): World {
  const { board, mines, robots } = setup.map;
  const ground = Array<World['ground'][number]>(board.width * board.height).fill('land');
  for (const square of board.voids) ground[square] = 'void';
  for (const square of board.encampments) ground[square] = 'encampment';
  const teams = perSeat((seat) => startTeam(setup, seat));
  const world: World = {
    board,
    ground,
    lastRound: (setup.options.rounds || Number.POSITIVE_INFINITY) - 1,
    controlBits: readControlBits(setup.options),
    random: new JavaRandom(teams[0].briefing.seed),
    mines: new Minefield(board),
    teams,
    robots: [],
    occupants: ground.map(() => undefined),
    hqs: [],
    doomed: [],
    radio: new Map(),
    round: 0,
    nextId: SHUFFLED_IDS + 1,
    cursor: -1,
    powered: true,
    victory: undefined,
    over: false,
    events: [],
    roundLog: { events: [], reports: [[], []], views: {} },
  };

  const ids = shuffleIds(world.random);
  for (const { square, owner } of mines) world.mines.lay(square, owner);
  for (const robot of robots) addRobot(world, robot, ids.pop());
  beginRound(world);
  callNextRobot(world);
  return world;
}

function startTeam({ map, options, seed, memories }: Setup<Battlecode>, seat: Seat): Team {
  const properties = Object.entries(options).filter(([name]) => name.startsWith('bc.testing.'));
  return {
    briefing: {
      team: seat,
      seed: Number(BigInt.asIntN(32, seed)),
      memory: reading(`team ${TEAM_NAMES[seat]}'s memory`, () => readMemory(memories?.[seat])).map(String),
      debugMethods: options.debugMethods,
      properties: Object.fromEntries(properties.map(([name, value]) => [name, String(value)])),
    },
    power: 0,
    banked: 0,
    research: { FUSION: 0, VISION: 0, DEFUSION: 0, PICKAXE: 0, NUKE: 0 },
    spawnRate: DELAY.spawn,
    encampments: 0,
    capturing: 0,
    coverage: new Coverage(map.board, RANGE.sensor),
    memory: BLANK_MEMORY,
    radio: [],
    heard: [],
    enemyHqEnergon: MAX_ENERGON.HQ,
    alerts: 0,
  };
}

function readMemory(text: string | undefined): readonly bigint[] {
  if (!text) return BLANK_MEMORY;
  const values = text.split(',');
  if (values.length !== MEMORY_LENGTH) throw new InputError(`it needs ${MEMORY_LENGTH} numbers, not ${values.length}`);
  return values.map((value) => readLong(value));
}

export function readControlBits(options: Options): Map<number, string> {
  const bits = new Map<number, string>();
  for (const [name, value] of Object.entries(options)) {
    if (!name.startsWith('controlBits')) continue;
    const parts = /^controlBits(?:\.([1-9]\d*))?$/.exec(name);
    if (!parts)
      throw new InputError(`there is no option ${quote(name)}: try controlBits, or controlBits.73 for robot 73`);
    bits.set(Number(parts[1] ?? EVERY_ROBOT), String(reading(`option ${name}`, () => readLong(String(value).trim()))));
  }
  return bits;
}

function shuffleIds(random: JavaRandom): number[] {
  const ids = Array.from({ length: SHUFFLED_IDS }, (_, index) => index + 1);
  for (let count = ids.length; count > 1; count--) {
    const other = random.nextInt(count);
    [ids[count - 1], ids[other]] = [ids[other], ids[count - 1]];
  }
  return ids;
}
