import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { mapFile, reference, referenceFolder } from '../../../support/games.ts';

export const DIRECTIONS = 'NORTH NORTH_EAST EAST SOUTH_EAST SOUTH SOUTH_WEST WEST NORTH_WEST NONE OMNI'.split(' ');
export const TEAMS = ['A', 'B', 'NEUTRAL'];
const ENDINGS = { y: 'yield', o: 'overrun', x: 'exit' };

/** The controller's methods that change something, as the calls of a move. */
export const CALLS = {
  move: (direction) => ({ kind: 'move', direction: DIRECTIONS.indexOf(direction) }),
  spawn: (direction) => ({ kind: 'spawn', direction: DIRECTIONS.indexOf(direction) }),
  researchUpgrade: (upgrade) => ({ kind: 'research', upgrade }),
  layMine: () => ({ kind: 'lay' }),
  defuseMine: ([x, y]) => ({ kind: 'defuse', x, y }),
  captureEncampment: (type) => ({ kind: 'capture', type }),
  attackSquare: ([x, y]) => ({ kind: 'attack', x, y }),
  wearHat: () => ({ kind: 'hat' }),
  resign: () => ({ kind: 'resign' }),
  broadcast: (channel, value) => ({ kind: 'broadcast', channel, value }),
  reads: (count) => ({ kind: 'reads', count }),
  readBroadcast: (channel) => ({ kind: 'listen', channel }),
  setTeamMemory: (index, value, mask = '-1') => ({ kind: 'remember', index, value: BigInt(value), mask: BigInt(mask) }),
};

export function traceNames() {
  return referenceFolder ? readdirSync(reference('battlecode', 'traces')).map((file) => file.split('.')[0]) : [];
}

/** A game as the original engine played it. Robots that starved before they could run have no step. */
export function readTrace(name) {
  const text = gunzipSync(readFileSync(reference('battlecode', 'traces', `${name}.jsonl.gz`))).toString();
  const [header, ...rounds] = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const footer = rounds.pop();
  for (const round of rounds) {
    round.steps = round.turns
      .filter(([, bytecodes, end]) => bytecodes > 0 || end !== 'o')
      .map(([id, bytecodes, end, ...events]) => ({
        id,
        events,
        move: { calls: callsOf(header.detail, events), bytecodes, end: ENDINGS[end] },
      }));
  }
  const terms = { map: mapFile(reference('battlecode', 'maps', `${header.map}.xml`)), seed: BigInt(header.seed) };
  return { header, rounds, footer, terms };
}

/** Calls that the original refused are kept, unless they had a null argument, so the engine must refuse them too. */
function callsOf(detail, events) {
  if (detail === 'actions') return events.map(([method, ...given]) => CALLS[method](...given));
  return events
    .filter(([method, given]) => method in CALLS && !given.includes(null))
    .map(([method, given]) => CALLS[method](...given));
}
