import { expect, test } from 'vitest';
import { Allowance } from '../../../shared/games/battlecode/allowance.ts';
import { battlecode } from '../../../shared/games/battlecode/index.ts';
import { turnOf } from '../../../shared/games/battlecode/move.ts';
import { Random } from '../../../shared/random.ts';
import { readReplay, writeReplay } from '../../../shared/replay/file.ts';
import { Playback } from '../../../shared/replay/playback.ts';
import { Recorder } from '../../../shared/replay/record.ts';
import { SEATS } from '../../../shared/seats.ts';
import { startGame } from '../../../shared/setup.ts';
import { mapText } from './position.ts';

const ARMIES = ['Aaaaaaaaaaaaaaaaaaaa', '....................', 'Bbbbbbbbbbbbbbbbbbbb'];
const random = new Random(1n);

/** Two bots on the robot protocol, each out once its decoder refuses it. Gives the replay as it opens again. */
function playOut(replies) {
  const terms = { map: { name: 'armies', text: mapText(ARMIES) }, seed: 7n };
  const world = startGame(battlecode, terms);
  const recorder = new Recorder(battlecode, terms);
  const decoders = SEATS.map((seat) => battlecode.wire.decoder(seat));
  const faults = [];
  while (!world.over) {
    const [seat] = battlecode.toMove(world);
    const { round } = world;
    let move = null;
    try {
      if (!faults[seat]) [move] = decoders[seat].decode(Buffer.from(`${replies[seat](round)}\n`));
    } catch (error) {
      faults[seat] = error.message;
    }
    recorder.step([seat], [move, move]);
    battlecode.step(world, [move, move]);
    if (world.round !== round) recorder.turn(world);
  }
  const { winner, reason } = battlecode.outcome(world);
  const seats = Array(2).fill({ name: 'bot', score: 0, verdict: 'ok', skipped: 0, alerts: 0 });
  const result = { game: 'battlecode', map: 'armies', seed: '7', turns: world.round, winner, reason, seats };
  return { faults, world, replay: readReplay(writeReplay(recorder.finish(result))) };
}

const sixteen = (command) => Array.from({ length: 16 }, command).join(';');

test('bots that fill their indicator strings in every turn lose only those, and the replay opens', () => {
  // A control character takes seven bytes in a replay, so these would come to 1 GB.
  const chatter = sixteen(() => `indicate 0 ${'\x01'.repeat(100)}`);
  const brief = `indicate 1 ${'\x01'.repeat(100)}`;
  const { faults, world, replay } = playOut(Array(2).fill((round) => (round < 100 ? chatter : brief)));
  expect(faults).toEqual([]);
  expect(replay.moves.filter((move) => move.includes('later notes are dropped'))).toHaveLength(2);

  const quiet = playOut([() => 'yield', () => 'yield']);
  expect(replay.hashes).toEqual(quiet.replay.hashes);
  const playback = Playback.open(battlecode, replay);
  while (!playback.over) playback.playTurn();
  expect(battlecode.digest(playback.state)).toBe(battlecode.digest(world));
});

test('a bot whose calls alone would overfill the replay is put out, and the replay opens', () => {
  const digits = () => `${random.below(2 ** 30)}${random.below(10 ** 9)}`;
  const { faults } = playOut([() => sixteen(() => `remember ${random.below(2 ** 30)} ${digits()}`), () => 'yield']);
  expect(faults).toEqual([expect.stringContaining('filled its share of the replay')]);
});

test('notes that pack badly are dropped sooner than those that pack well', () => {
  const limits = { notes: { plain: 200_000, packed: 20_000 }, moves: { plain: 400_000, packed: 100_000 } };
  const notesKept = (character) => {
    const allowance = new Allowance(limits);
    const note = () => ({ kind: 'indicate', index: 0, text: Array.from({ length: 100 }, character).join('') });
    const moves = Array.from({ length: 3000 }, () => allowance.admit(turnOf(note(), { kind: 'lay' })));
    expect(moves.at(-1).calls).toEqual([{ kind: 'lay' }]);
    return moves.filter(({ calls }) => calls[0].kind === 'indicate').length;
  };
  expect(notesKept(() => 'x')).toBeGreaterThan(1700);
  expect(notesKept(() => String.fromCharCode(35 + random.below(90)))).toBeLessThan(400);
});
