import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import { DIRECTIONS } from '../../../../shared/games/tanks/board.ts';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { certainDeath, isLoaded, safeMoves } from '../../../../shared/games/tanks/lookahead.ts';
import { playOut } from '../../../support/games.ts';
import { after, fates, missiles, picture, play, position, winner } from './support.ts';

/** Checks a property on seeded games of random against random, on generated boards. */
function inRandomGames(check) {
  const property = fc.property(fc.bigInt({ min: 0n, max: 1n << 60n }), (seed) => {
    const map = { name: 'generated', text: tanks.maps.generate(new Random(seed)) };
    check((afterStep, options = {}) => playOut(tanks, { map, seed, options }, ['random', 'random'], afterStep), map);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
}

describe('the order of a round', () => {
  test('missiles fly, then tanks drive, then they fire, then hits are found', () => {
    expect(missiles(after('0....... 1.......', 'RR1 R'))).toEqual(['2,0 3,0']);
    expect(fates(after('0... .1..', 'RD1 R'))).toEqual(['', '']);
    expect(fates(after('0... ..1.', 'RD1 L'))).toEqual(['', 'missile']);
  });

  test('the result does not depend on which tank is handled first', () => {
    inRandomGames((run, map) => {
      const options = { swapStarts: true };
      const twin = tanks.start({ map: tanks.maps.read(map.text), options, seed: 0n, rulesVersion: 1 });
      run((battle, moves) => {
        tanks.step(twin, moves.toReversed());
        expect([twin.tanks.toReversed(), twin.squares]).toEqual([battle.tanks, battle.squares]);
        expect(missiles(twin).sort()).toEqual(missiles(battle).sort());
      });
    });
  });

  test('paths that cross between two rounds do not meet', () => {
    expect(winner(after('0....... ........ ...1....', 'DR1 L', 'D U'))).toBe('undecided');
  });

  test('deaths by different causes are a draw', () => {
    const battle = after('0x. 1o.', 'R R');
    expect([fates(battle), winner(battle)]).toEqual([['wall', 'mine'], 'draw']);
  });

  test('a dying shot counts only if it lands in the same round', () => {
    expect(winner(after('0o..1.', 'RR1 L'))).toBe('draw');
    expect(winner(after('0o...1', 'RR1 L'))).toBe(1);
  });
});

describe('tanks and mines', () => {
  test.each([
    ['5: a wall leaves a tank where it was, with no mine', '0x. 1..', ['R R'], '0x. o1.', ['wall', ''], 1],
    ['6: a wall across the edge is a wall', 'x.0 1..', ['R R'], 'x.0 o1.', ['wall', ''], 1],
    ['7: a tank dies on top of a mine, having laid its own', '0o. 1..', ['R R'], 'o0. o1.', ['mine', ''], 1],
    ['8: reversing is allowed in round 1', '0... 1...', ['L R'], 'o..0 o1..', ['', ''], 'undecided'],
    ['8: reversing later meets the mine on the start', '0... 1...', ['R R', 'L R'], '0o.. oo1.', ['mine', ''], 1],
    ['9: two tanks on one square are both destroyed', '0.1', ['R L'], 'o2o', ['tank', 'tank'], 'draw'],
    ["10: tanks that swap die on each other's mines", '.01.', ['R L'], '.10.', ['mine', 'mine'], 'draw'],
    ['11: a follower dies on the fresh mine', '01..', ['R R'], 'o01.', ['mine', ''], 1],
    ['12: ramming a tank that hit a wall is a collision', '01x', ['R R'], 'o2x', ['tank', 'wall tank'], 'draw'],
    ['13: every move lays a mine', '0... 1...', ['R R', 'R R'], 'oo0. oo1.', ['', ''], 'undecided'],
    ['14: a boxed-in tank moves and dies', 'x0x .x. .1. .x.', ['- L'], 'x0x .x. 1o. .x.', ['wall', ''], 1],
    ['15: on a board 1 wide, sideways is onto the new mine', '0 . 1 .', ['R D'], '0 . o 1', ['mine', ''], 1],
    ['15: on a board 2 wide, left is right', '0. 1.', ['L R'], 'o0 o1', ['', ''], 'undecided'],
    ['tanks wrap and keep their controls', '..0. .... 1...', ['U L', 'U U'], '..o. ..01 o.oo', ['', ''], 'undecided'],
  ])('%s', (_, before, rounds, drawing, causes, result) => {
    const battle = after(before, ...rounds);
    expect([picture(battle), fates(battle), winner(battle)]).toEqual([drawing, causes, result]);
  });

  test('a tank that hits a wall fires nothing and lays nothing, but its earlier missile flies on', () => {
    expect(missiles(after('0x. 1..', 'RD1 R'))).toEqual([]);
    const battle = after('0....... ........ x.1.....', 'DR1 R', 'D U');
    expect([fates(battle), battle.squares[8]]).toEqual([['wall', 'missile'], '.']);
  });

  test('a tank fires from the mine that destroys it, and the mine stays', () => {
    const battle = after('0o... 1....', 'RR1 R');
    expect([missiles(battle), battle.squares[1]]).toEqual([['2,0 3,0'], 'o']);
  });

  test('colliding tanks both fire', () => {
    expect(missiles(after('..0.1..', 'RL1 LR1'))).toEqual(['2,0 1,0', '4,0 5,0']);
  });
});

describe('missiles', () => {
  /** Tank 0 fires along row 1 with the head on x = 2, and tank 1 enters the row so far ahead of it. */
  const inLine = (distance) =>
    after(`0......... .......... ${'.'.repeat(2 + distance)}1${'.'.repeat(7 - distance)}`, 'DR1 U');

  test('a tank that meets a missile head on stays, lays no mine, may fire and is destroyed', () => {
    const battle = play(inLine(1), 'D LU1');
    expect(battle.tanks[1]).toMatchObject({ x: 3, y: 1, fired: true, missile: true });
    expect([battle.squares[13], missiles(battle)]).toEqual(['.', ['3,1 4,1 *', '3,0 3,-1']]);
  });

  test('ramming a tank that a missile held in place is a collision', () => {
    const battle = position('........ ....0... ....1...');
    battle.missiles = [{ owner: 0, slot: 0, tailX: 2, tailY: 2, headX: 3, headY: 2, direction: 'R', inFlames: false }];
    expect(fates(play(battle, 'D L'))).toEqual(['missile tank', 'missile tank']);
  });

  test('a missile fired this round, or exploded last round, holds nobody', () => {
    expect(after('0.... ..... .1...', 'RD1 U').tanks[1]).toMatchObject({ x: 1, y: 1, missile: true });
    const battle = after('0..... ..x... ...1..', 'DR1 U', 'D L');
    expect([missiles(battle), fates(battle)]).toEqual([[], ['', 'wall']]);
  });

  test.each([
    ['two ahead and approaching moves and is hit', 2, 'L', 3, true],
    ['three ahead and approaching moves and is hit', 3, 'L', 4, true],
    ['four ahead and approaching is safe', 4, 'L', 5, false],
    ['one ahead and fleeing is hit', 1, 'R', 4, true],
    ['one ahead and stepping aside is safe', 1, 'U', 3, false],
  ])('a tank %s', (_, distance, move, x, missile) => {
    expect(play(inLine(distance), `D ${move}`).tanks[1]).toMatchObject({ x, missile, mine: false });
  });

  test('a square that a missile is leaving is safe', () => {
    const battle = after('0....... ........ .1......', 'DR1 R', 'D U');
    expect([battle.tanks[1].x, battle.tanks[1].y, winner(battle)]).toEqual([2, 1, 'undecided']);
  });

  test("the rule book's shots, across and along the way of travel", () => {
    const board = '........ .0...... ........ ........ 1.......';
    expect(missiles(after(board, 'RD1 R'))).toEqual(['2,2 2,3']);
    expect(missiles(after(board, 'RR1 R'))).toEqual(['3,1 4,1']);
    expect(missiles(after(board, 'RR1 R', 'U R'))).toEqual(['5,1 6,1']);
    expect(missiles(after(board, 'RL1 R'))).toEqual(['1,1 0,1']);
  });

  test.each(['0.... ..1..', '0.... ...1.'])('a new missile kills with either end and explodes whole: %s', (board) => {
    const battle = after(board, 'RR1 U');
    expect([missiles(battle), winner(battle)]).toEqual([['2,0 3,0 *'], 0]);
  });

  test('a wall on the nearer square shrinks the missile, and nobody beside it is hurt', () => {
    const battle = after('0.x.1', 'RR1 L');
    expect([missiles(battle), winner(battle)]).toEqual([['2,0 2,0 *'], 'undecided']);
    expect(missiles(after('0...x.. 1......', 'RR1 R', 'R R'))).toEqual(['4,0 4,0 *']);
  });

  test('with only its head in a wall, the tail still kills', () => {
    const battle = after('0..x. ..1..', 'RR1 U');
    expect([missiles(battle), winner(battle)]).toEqual([['2,0 3,0 *'], 0]);
  });

  test('an exploded missile is shown once and is then harmless', () => {
    const battle = after('0..x. 1....', 'RR1 R');
    expect(missiles(battle)).toEqual(['2,0 3,0 *']);
    expect([missiles(play(battle, 'R R')), winner(battle)]).toEqual([[], 'undecided']);
  });

  /** Whether tank 0 fired in each round, holding fire to the right as it drives down. */
  function shots(firstRow, rounds) {
    const clear = '.'.repeat(firstRow.length - 1);
    const battle = position(`0${clear} ${firstRow} .${clear} .${clear} .${clear} 1${clear}`);
    return Array.from({ length: rounds }, () => play(battle, 'DR1 R').tanks[0].fired);
  }

  test('a tank fires again in the round its missile is removed, not in the round it explodes', () => {
    expect(shots('....x.', 3)).toEqual([true, false, true]);
    expect(shots('.....', 3)).toEqual([true, false, true]);
    expect(shots('......', 4)).toEqual([true, false, false, true]);
  });

  test('half off the board, a missile kills with its tail and ignores the far side', () => {
    expect(missiles(after('x0.. 1...', 'RR1 R'))).toEqual(['3,0 4,0']);
    expect(winner(after('.0.. ...1', 'RR1 U'))).toBe(0);
    expect(winner(after('.0.. 1...', 'RR1 U'))).toBe('undecided');
  });

  test('a shot outward from the edge is listed for one state', () => {
    const battle = after('.0.. 1...', 'LL1 R');
    expect([missiles(battle), battle.tanks[0].fired]).toEqual([['-1,0 -2,0'], true]);
    expect(missiles(play(battle, 'L R'))).toEqual([]);
  });

  test('after wrapping, a tank fires from its new square', () => {
    expect(missiles(after('...0 1...', 'RR1 R'))).toEqual(['1,0 2,0']);
  });

  test('missiles overlap and pass', () => {
    const battle = after('0......1 ........ ........ ........', 'DR1 DL1', 'D D');
    expect(missiles(battle)).toEqual(['3,1 4,1', '4,1 3,1']);
    expect(missiles(play(battle, 'D D'))).toEqual(['5,1 6,1', '2,1 1,1']);
  });

  test('missiles leave mines and walls as they were', () => {
    const battle = after('0.oo.x 1.....', 'RR1 R');
    expect(missiles(battle)).toEqual(['2,0 3,0']);
    expect(play(battle, 'U R').squares.slice(2, 6).join('')).toBe('oo.x');
  });

  test('a tank that wraps can meet its own missile', () => {
    expect(fates(after('.0..... 1......', 'LR1 R', 'L R', 'L R'))).toEqual(['missile', '']);
  });

  test('a tank on the tail does not shield one on the head', () => {
    const battle = position('....0... ........ .....1..');
    battle.missiles = [{ owner: 0, slot: 0, tailX: 2, tailY: 1, headX: 3, headY: 1, direction: 'R', inFlames: false }];
    expect([fates(play(battle, 'D U')), missiles(battle)]).toEqual([['missile', 'missile'], ['4,1 5,1 *']]);
  });

  test('a refused shot is not reported and not queued', () => {
    const battle = after('0.... ..... ..... ..... 1....', 'DR1 R', 'DR1 R');
    expect(battle.tanks[0].fired).toBe(false);
    expect(missiles(play(battle, 'DR0 R'))).toEqual([]);
  });

  test('a tank fires in the round that a mine, a missile or a collision destroys it', () => {
    const dying = [after('0o. 1..', 'RR1 R'), after('0..1. .....', 'RD1 LL1'), after('0.1', 'RD1 L')];
    expect(dying.map((battle) => [fates(battle)[0], battle.tanks[0].fired])).toEqual([
      ['mine', true],
      ['missile', true],
      ['tank', true],
    ]);
  });
});

describe('the joystick and the state', () => {
  test('without new input the joystick stays, fire included', () => {
    const battle = after('0.... 1....', 'RU1 R', '_ _');
    expect([picture(battle), missiles(battle)]).toEqual(['oo0.. oo1..', ['2,-1 2,-2']]);
  });

  test('before any input it is left with no shot, in every new game', () => {
    after('0... 1...', 'RU1 RD1');
    const battle = after('0... 1...', '_ _');
    expect([picture(battle), missiles(battle)]).toEqual(['o..0 o..1', []]);
  });

  test('an input replaces all three values; a null move is left and a null tower no shot', () => {
    const battle = after('..0. .... 1...', 'DR0 R', '--1 R');
    expect([picture(battle), missiles(battle)]).toEqual(['..o. .0o. oo1.', []]);
  });

  test('the state has the move attempted and the tower as set, but a wall crash keeps the old tower', () => {
    expect(after('.0. 1..', '-U0 R').tanks.map(({ move, tower }) => move + tower)).toEqual(['LU', 'R-']);
    const crashed = after('0.x 1..', 'RU1 R', 'RD1 R').tanks[0];
    expect(crashed).toMatchObject({ move: 'R', tower: 'U', fired: false });
  });

  test('at first the tanks face the middle, and nothing is fired', () => {
    const battle = position('.01..');
    expect(battle.tanks.map(({ move, tower, fired }) => [move, tower, fired])).toEqual([
      ['R', 'R', false],
      ['L', 'L', false],
    ]);
    expect(battle.missiles).toEqual([]);
  });

  test('the board lists walls and mines row by row, without tanks or missiles', () => {
    expect(after('0..x 1...', 'RR1 R').squares.join('')).toBe('o..xo...');
  });

  test('a missile takes the lowest free slot, whoever owns it', () => {
    const owners = (battle) => battle.missiles.map(({ owner }) => owner);
    const battle = after('0......... .......... .......... .......... 1.........', 'R RU1');
    expect(owners(play(battle, 'RR1 R'))).toEqual([1, 0]);
    expect(owners(play(battle, 'R R'))).toEqual([0]);
    expect(owners(play(battle, 'D RR1'))).toEqual([1, 0]);
  });

  test('every viewer sees the same position, and no joystick', () => {
    const battle = after('0....... 1.......', 'RR1 R', 'RU1 R');
    const sights = [0, 1, 'public', 'all'].map((viewer) => tanks.sight(battle, viewer));
    for (const sight of sights) expect(sight).toEqual(sights[0]);
    expect(JSON.stringify(sights[0])).not.toContain('"fire"');
  });

  test('nobody moves in the final state', () => {
    const battle = after('0x. 1..', 'R R');
    expect(tanks.toMove(battle)).toEqual([]);
    expect(tanks.outcome(battle)).toMatchObject({ scores: [0, 1], reason: 'the other tank crashed into a wall' });
  });

  test('with F empty squares a game ends by round F div 2', () => {
    expect(after('0... 1...', 'R R', 'R R', 'R R', 'R R').turn).toBe(4);
    inRandomGames((run, map) => {
      expect(run().turn).toBeLessThanOrEqual(Math.floor(map.text.match(/[.t]/g).length / 2));
    });
  });
});

test('looking ahead agrees with the rules: a certain death happens, and a safe move needs the enemy to end it', () => {
  inRandomGames((run) =>
    run((battle) => {
      if (tanks.toMove(battle).length === 0) return;
      for (const move of DIRECTIONS) {
        const next = play(tanks.clone(battle), `${move}U1 ${safeMoves(battle, 1)[0] ?? 'L'}`);
        const [fate] = fates(next);
        if (certainDeath(battle, 0, move)) expect(fate).not.toBe('');
        else expect(['', 'tank']).toContain(fate);
        expect(next.tanks[0].fired).toBe(isLoaded(battle, 0) && !next.tanks[0].wall);
      }
    }),
  );
});
