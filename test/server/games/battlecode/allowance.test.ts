import { expect, test } from 'vitest';
import { BrainPlayer } from '../../../../server/match/brain-player.ts';
import { runMatch } from '../../../../server/match/loop.ts';
import { Random } from '../../../../shared/game/random.ts';
import { Allowance } from '../../../../shared/games/battlecode/allowance.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { turnOf } from '../../../../shared/games/battlecode/move.ts';
import { readReplay, writeReplay } from '../../../../shared/replay/file.ts';
import { Playback } from '../../../../shared/replay/playback.ts';
import { mapText } from '../../../shared/games/battlecode/position.ts';

const ARMIES = ['Aaaaaaaaaaaaaaaaaaaa', '....................', 'Bbbbbbbbbbbbbbbbbbbb'];
const random = new Random(1n);

/** Two bots on the robot protocol, in the real loop. Gives the replay as it opens again. */
async function playOut(replies) {
  const terms = { map: { name: 'armies', text: mapText(ARMIES) }, seed: 7n };
  const players = replies.map((reply, seat) => {
    const decoder = battlecode.wire.decoder(seat);
    return new BrainPlayer('bot', { move: ({ turn }) => decoder.decode(Buffer.from(`${reply(turn)}\n`))[0] });
  });
  let world;
  const onTurn = (state) => {
    world = state;
  };
  const { seats, replay } = await runMatch({ game: battlecode, terms, players, onTurn, record: true });
  return { faults: seats.flatMap(({ fault }) => fault?.why ?? []), world, replay: readReplay(writeReplay(replay)) };
}

const sixteen = (command) => Array.from({ length: 16 }, command).join(';');

test('bots that fill their indicator strings in every turn lose only those, and the replay opens', async () => {
  // A control character takes seven bytes in a replay, so these would come to 1 GB.
  const chatter = sixteen(() => `indicate 0 ${'\x01'.repeat(100)}`);
  const brief = `indicate 1 ${'\x01'.repeat(100)}`;
  const { faults, world, replay } = await playOut(Array(2).fill((round) => (round < 100 ? chatter : brief)));
  expect(faults).toEqual([]);
  expect(replay.moves.filter((move) => move.includes('later notes are dropped'))).toHaveLength(2);

  const quiet = await playOut([() => 'yield', () => 'yield']);
  expect(replay.hashes).toEqual(quiet.replay.hashes);
  const playback = Playback.open(battlecode, replay);
  while (!playback.over) playback.playTurn();
  expect(battlecode.digest(playback.state)).toBe(battlecode.digest(world));
});

test('a bot whose calls alone would overfill the replay is put out, and the replay opens', async () => {
  const digits = () => `${random.below(2 ** 30)}${random.below(10 ** 9)}`;
  const { faults } = await playOut([
    () => sixteen(() => `remember ${random.below(2 ** 30)} ${digits()}`),
    () => 'yield',
  ]);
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
