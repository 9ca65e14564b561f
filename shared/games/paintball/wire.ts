import { InputError } from '../../base/errors.ts';
import { plural } from '../../base/text.ts';
import type { Encoder, Notation, Wire } from '../../game/contract.ts';
import { lineDecoder } from '../../game/lines.ts';
import { opponent, type Seat } from '../../game/seats.ts';
import { asSeenBy, CELL_COUNT, type Cell, SIZE, SYMBOLS, symbolOf } from './board.ts';
import { type Child, lineOf, TEAM_SIZE } from './child.ts';
import { type Command, type Move, opensWithVerb, readCommands, writeCommand } from './commands.ts';
import type { Paintball } from './parts.ts';
import type { FieldSight } from './sight.ts';

const SPACE = 32;
const LINE_FEED = 10;

/** Each cell up to HIDDEN as two bytes, its letter and a space. Both seats are told that their own flags are red. */
const CELL_WORDS = [SYMBOLS, SYMBOLS.replace('RB', 'BR')].map((symbols) =>
  Uint16Array.from(symbols, (symbol) => (symbol.charCodeAt(0) << 8) | SPACE),
);

const INVENTORIES = { none: 'ac', basic: 'bd', rapid: 'ef' } as const;

/** Room for a board of nothing but large piles. */
const scratch = new Uint8Array(CELL_COUNT * 10);
const scratchView = new DataView(scratch.buffer);
const ascii = new TextDecoder();

/** The 41 lines of a state. */
export function writeState(sight: FieldSight, seat: Seat, board = writeBoard(sight.cells, seat)): string {
  const { turn, scores, children } = sight;
  let text = `${turn}\n${scores[seat]} ${scores[opponent(seat)]}\n${board}`;
  for (let line = 0; line < 2 * TEAM_SIZE; line++) {
    const wanted = lineOf(seat, line);
    const child = children.find(({ id }) => id === wanted);
    text += child ? writeChild(child, seat) : '*\n';
  }
  return text;
}

function stateEncoder(seat: Seat): Encoder<FieldSight> {
  let last: { cells: readonly Cell[]; board: string } | undefined;
  return {
    encode(sight: FieldSight): string {
      if (last?.cells !== sight.cells) last = { cells: sight.cells, board: writeBoard(sight.cells, seat) };
      return writeState(sight, seat, last.board);
    },
  };
}

/** This is most of what a turn costs the host, so it writes bytes in place and keeps what it needs in locals. */
function writeBoard(cells: readonly Cell[], seat: Seat): string {
  const [words, view, size] = [CELL_WORDS[seat], scratchView, SIZE];
  const direction = seat === 0 ? 1 : -1;
  let index = seat === 0 ? 0 : CELL_COUNT - 1;
  let end = 0;
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < size; y++, index += direction) {
      const cell = cells[index];
      if (cell < words.length) {
        view.setUint16(end, words[cell]);
        end += 2;
      } else end = append(end, `${symbolOf(cell)} `);
    }
    view.setUint8(end - 1, LINE_FEED);
  }
  return ascii.decode(scratch.subarray(0, end));
}

function writeChild(child: Readonly<Child>, seat: Seat): string {
  const { x, y } = asSeenBy(seat, child);
  const inventory = INVENTORIES[child.launcher][child.shield ? 1 : 0];
  return `${x} ${y} ${child.crouching ? 'C' : 'S'} ${child.defending ? 'D' : 'U'} ${inventory} ${child.balls}\n`;
}

function append(end: number, text: string): number {
  for (let at = 0; at < text.length; at++) scratch[end + at] = text.charCodeAt(at);
  return end + text.length;
}

/** Gathers commands, line by line, until there are four. */
function moveReader(): (line: string, strays: () => void) => Move | undefined {
  let commands: Command[] = [];
  return (line, strays) => {
    const given = readCommands(line);
    if (given[0].verb === 'unreadable' && !opensWithVerb(line)) strays();
    for (const command of given) if (commands.length < TEAM_SIZE) commands.push(command);
    if (commands.length < TEAM_SIZE) return undefined;
    const move = commands;
    commands = [];
    return move;
  };
}

export const wire: Wire<Paintball, Seat> = {
  binary: false,
  encoder: stateEncoder,
  decoder: () => lineDecoder(moveReader()),
  farewell: '-1\n',
  exitMs: 1000,
  tournamentArguments: ['tournament'],
};

export const notation: Notation<Move> = {
  write: (move) => move.map(writeCommand).join('\n'),
  read(text: string): Move {
    const lines = text.split('\n').map((line) => line.trim());
    const commands = lines.filter((line) => line !== '').flatMap(readCommands);
    if (commands.length === TEAM_SIZE) return commands;
    throw new InputError(`${plural(commands.length, 'command')}, but a move needs ${TEAM_SIZE}`);
  },
};
