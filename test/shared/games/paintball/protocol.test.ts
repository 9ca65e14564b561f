import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeCommand } from '../../../../shared/games/paintball/commands.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';
import { writeState } from '../../../../shared/games/paintball/wire.ts';
import { alertsOf, placeOf, play, position, red, stateLines, wait } from './position.ts';

const { wire, notation } = paintball;
const bytesOf = (text) => new TextEncoder().encode(text);
const decode = (text) => wire.decoder(0).decode(bytesOf(text));
const commandsIn = (text) => decode(text).map((move) => move.map(writeCommand));

describe('states', () => {
  test('a state is 41 lines, of single-spaced tokens, and row i is x = i', () => {
    const lines = stateLines(position({ cells: { '1 4': 'T' } }), 0);
    expect(lines.pop()).toBe('');
    expect(lines).toHaveLength(41);
    expect(lines.slice(0, 2)).toEqual(['0', '0 0']);
    for (const row of lines.slice(2, 33)) expect(row).toMatch(/^\S+( \S+){30}$/);
    expect(lines[2 + 1].split(' ')[4]).toBe('T');
    expect(lines.slice(33).join('|')).toBe('0 2 S U b 50|1 2 S U b 50|2 1 S U b 50|2 0 S U b 50|*|*|*|*');
  });

  test('turn 149 is the last to be asked, and the farewell is -1', () => {
    const field = wait(position(), 149);
    expect([stateLines(field, 0)[0], paintball.toMove(field)]).toEqual(['149', [0, 1]]);
    expect(paintball.toMove(play(field))).toEqual([]);
    expect(wire.farewell).toBe('-1\n');
  });

  test('Blue sees the field turned round, its flags as R and its own score first', () => {
    const field = position({ red: ['25 27'], cells: { '27 26': 'B', '26 27': 'R' } });
    field.scores.splice(0, 2, 95, 145);
    const lines = stateLines(field, 1);
    expect(lines[1]).toBe('145 95');
    expect([lines[2 + 3].split(' ')[4], lines[2 + 4].split(' ')[3]]).toEqual(['R', 'B']);
    expect(lines.slice(37, 41)).toEqual(['*', '*', '*', '5 3 S U b 50']);
  });

  test("Blue's line i is child 7 - i, so both see the same start", () => {
    const field = position();
    expect(stateLines(field, 1)).toEqual(stateLines(field, 0));
    paintball.step(field, [null, notation.read('move 0 5\nidle\nidle\ncrouch')]);
    expect(placeOf(field.children[7])).toBe('30 25');
    expect(field.children[4].crouching).toBe(true);
  });

  test('the children start where the manual says', () => {
    expect(position().children.map(placeOf).join()).toBe('0 2,1 2,2 1,2 0,28 30,28 29,29 28,30 28');
  });

  test.each([
    ['unarmed', 'S U a'],
    ['', 'S U b'],
    ['unarmed shield', 'S U c'],
    ['defending', 'S D d'],
    ['rapid crouching', 'C U e'],
    ['rapid shield', 'S U f'],
  ])('a child "%s" is written %s', (child, expected) => {
    expect(stateLines(position({ red: [`9 8 ${child} balls=7`] }), 0)[33]).toBe(`9 8 ${expected} 7`);
  });

  test('every kind of cell has its symbol', () => {
    const symbols = ['T', 'P125', 'S', 'A', 'L', 'F', 'V', 'W', 'R', 'B'];
    const cells = Object.fromEntries(symbols.map((symbol, y) => [`5 ${y}`, symbol]));
    const row = stateLines(position({ red: ['4 5'], cells }), 0)[2 + 5];
    expect(row).toBe(`T P125 S A L F V W R B . . .${' *'.repeat(18)}`);
  });

  test('the state of turn 150 shows everything, end bonuses included', () => {
    const text = writeState(paintball.sight(wait(position(), 150), 'all'), 0);
    expect(text).toMatch(/^150\n190 190\n[^*]+$/);
  });
});

describe('replies', () => {
  test.each([
    'move 0 5\nlaunch 1 -5\npickup 3 2 7\ncrouch\n',
    'move 0 5 launch 1 -5 pickup 3 2 7 crouch\n',
    'move 0 5 launch 1 -5\npickup 3 2 7 crouch stand stand\n',
    '\r\n  MOVE\t0   5 \r\n\r\nLaunch 01 -5\r\npickup 3 2 7\r\n\n\tcrouch\r\n',
  ])('%j is the same four commands', (text) => {
    const move = ['move 0 5', 'launch 1 -5', 'pickup 3 2 7', 'crouch'];
    expect(commandsIn(text + text)).toEqual([move, move]);
  });

  test('a line end closes a command', () => {
    expect(decode('idle idle idle move 1 2')).toEqual([]);
    expect(decode('idle idle move 1\n2\n')[0].map(({ verb }) => verb)).toEqual([
      'idle',
      'idle',
      'unreadable',
      'unreadable',
    ]);
  });

  test('a line of debug text is one cancelled command, and its alert quotes it', () => {
    const field = position();
    paintball.step(field, [decode('I will move 1 1\ncrouch\nidle\nidle\n')[0], null]);
    expect(alertsOf(field)).toEqual(['"I will move 1 1" is not a command: debug text belongs on standard error']);
    expect(red(field, 1).crouching).toBe(true);
  });

  test.each([
    'move 1',
    'move 1 3 3',
    'move 1.0 3',
    'move +1 3',
    'move 1e0 3',
    'crouch 1',
    'launch 5 5 5',
    'drop 0 3',
    'drop 0 3 hat',
  ])('"%s" has the wrong arguments and is cancelled', (command) => {
    expect(alertsOf(play(position(), { red: [command] }))).toEqual([expect.stringContaining('does not fit the form')]);
  });

  test('a cancelled command is idle plus an alert with the reason', () => {
    const field = play(position(), { red: ['move 9 9'] });
    expect(paintball.digest(field)).toBe(paintball.digest(play(position())));
    expect(paintball.narrate(paintball.sight(field, 0))).toEqual([
      { seat: 0, kind: 'alert', text: 'Red 1: cannot move that far in one round' },
    ]);
    expect(paintball.outcome(field).alerts).toEqual([1, 0]);
  });

  test('a posture that changes nothing raises no alert', () => {
    const field = play(position({ red: ['5 5 crouching'] }), { red: ['crouch', 'stand', 'defend', 'undefend'] });
    expect(alertsOf(field)).toEqual([]);
    expect(red(field, 2).defending).toBe(false);
  });

  test('a reply split at any byte reads the same', () => {
    const bytes = bytesOf('move 10 12\r\ndébogage ✓\ndrop 1 1 shield launch 1 2 3 4\nidle idle idle stand\n');
    const whole = wire.decoder(0).decode(bytes);
    expect(whole).toHaveLength(2);
    for (let cut = 0; cut <= bytes.length; cut++) {
      const decoder = wire.decoder(0);
      expect([bytes.subarray(0, cut), bytes.subarray(cut)].flatMap((part) => decoder.decode(part))).toEqual(whole);
    }
  });

  test('whatever a bot prints survives the notation', () => {
    const word = fc.oneof(
      fc.constantFrom('move', 'LAUNCH', 'drop', 'pickup', 'plant', 'idle', 'shield', '\n', '-0', '9'.repeat(70)),
      fc.integer({ min: -40, max: 40 }).map(String),
      fc.string({ unit: 'binary', maxLength: 4 }),
    );
    const survives = (words) => {
      for (const move of decode(`${words.join(' ')}\nidle idle idle idle\n`)) {
        expect(notation.read(notation.write(move))).toEqual(move);
      }
    };
    fc.assert(fc.property(fc.array(word, { maxLength: 40, size: 'max' }), survives), { seed: 1, numRuns: 500 });
  });

  test('the notation refuses a move that is not four commands', () => {
    expect(() => notation.read('idle\nidle')).toThrow('2 commands, but a move needs 4');
  });
});
