import { shorten } from '../../shared/base/text.ts';
import type { OwnGame } from '../../shared/game/rules.ts';
import { startGame } from '../../shared/game/setup.ts';
import { shippedMaps } from '../games/maps.ts';

const SAMPLE_GAMES = 12;
const SAMPLE_TURNS = 100;
/** Beyond this many members, an object is taken for a table whose keys are data. */
const MOST_MEMBERS = 30;

interface Samples {
  readonly sights: readonly unknown[];
  /** As JSON: the moves that were legal at first, and those that were legal at every turn. */
  readonly firstMoves: readonly string[];
  readonly safeMoves: readonly string[];
}

/** Fills in the kit for JSON lines with what the game's sights and moves look like. */
export function fillTemplates(
  templates: ReadonlyMap<string, string>,
  game: OwnGame,
  language: string,
): Map<string, string> {
  const { sights, firstMoves, safeMoves } = sample(game);
  const [opening = 'null'] = safeMoves;
  const example =
    firstMoves.length > 0
      ? `Legal moves for that sight include: ${shorten(firstMoves.slice(0, 4).join('  '), 200)}`
      : "The game's rules say what a move looks like.";
  const task =
    safeMoves.length > 0
      ? 'This bot makes the same move every turn. Choose a better one from the sight.'
      : `EDIT THIS: it answers ${language === 'python' ? 'None' : 'null'}, which misses the move. Work out a legal move from the sight instead.`;
  const values: Readonly<Record<string, string>> = {
    GAME_TITLE: game.title.replace(/[\s\\]+/g, ' '),
    SAMPLE_SIGHT: shorten(JSON.stringify(sights[0] ?? null), 600),
    ABOUT_MOVES: example,
    FIRST_TASK: task,
    SIGHT_TYPE: typeOf(sights, ''),
    OPENING_MOVE: literalOf(opening, language),
  };
  const marks = new RegExp(Object.keys(values).join('|'), 'g');
  const fill = (text: string): string => text.replace(marks, (mark) => values[mark].replace(/[\u2028\u2029]/g, ' '));
  return new Map([...templates].map(([path, text]) => [path, fill(text)]));
}

/** Whether some move was legal at every turn of the sample games. The kit makes that move, or else none. */
export function hasSafeMove(game: OwnGame): boolean {
  return sample(game).safeMoves.length > 0;
}

/** Plays a few games at random. A game that does not list its moves is played with none. */
function sample(game: OwnGame): Samples {
  const sights: unknown[] = [];
  const lists: string[][] = [];
  const maps = shippedMaps(game);
  for (let count = 0; count < SAMPLE_GAMES; count++) {
    const seats = count % 2 === 0 ? game.rules.seats.min : game.rules.seats.max;
    const state = startGame(game, { map: maps[count % maps.length], seed: BigInt(count), seats });
    for (let turn = 0; turn < SAMPLE_TURNS && game.toMove(state).length > 0; turn++) {
      const moves = new Array<unknown>(seats).fill(null);
      for (const seat of game.toMove(state)) {
        const { sight } = game.sight(state, seat);
        const legal = game.rules.legalMoves?.(sight, seat) ?? [];
        sights.push(sight);
        lists.push(legal.map((move) => JSON.stringify(move)));
        // The first games repeat one move, as the kit will.
        moves[seat] = legal[count < 4 ? 0 : (count * 31 + turn * turn + seat) % legal.length] ?? null;
      }
      game.step(state, moves);
    }
  }
  const [firstMoves = []] = lists;
  const safeMoves = lists.reduce((safe, list) => safe.filter((move) => list.includes(move)), firstMoves.slice(0, 100));
  return { sights, firstMoves, safeMoves };
}

/** A script gets the move as a value, and any other language as a string of JSON. */
function literalOf(json: string, language: string): string {
  const inPython: Readonly<Record<string, string>> = { true: 'True', false: 'False', null: 'None' };
  if (language === 'python') return json.replace(/"(?:[^"\\]|\\.)*"|\w+/g, (word) => inPython[word] ?? word);
  if (language === 'javascript' || language === 'typescript') return json;
  return language === 'kotlin' ? JSON.stringify(json).replaceAll('$', '\\$') : JSON.stringify(json);
}

/** The TypeScript type that all of these values have. */
function typeOf(values: readonly unknown[], indent: string): string {
  const lists = values.filter(Array.isArray);
  const objects = values.filter((value) => typeof value === 'object' && value !== null && !Array.isArray(value));
  const simple = ['boolean', 'number', 'string'].filter((type) => values.some((value) => typeof value === type));
  const item = lists.length > 0 ? typeOf(lists.flat(), indent) : '';
  const types = [
    ...simple,
    ...(item === '' ? [] : [/^\w+(\[\])*$/.test(item) ? `${item}[]` : `Array<${item}>`]),
    ...(objects.length === 0
      ? []
      : [
          objectType(
            objects.map((object) => new Map(Object.entries(object ?? {}))),
            indent,
          ),
        ]),
    ...(values.includes(null) ? ['null'] : []),
  ];
  return types.join(' | ') || 'unknown';
}

function objectType(objects: readonly ReadonlyMap<string, unknown>[], indent: string): string {
  const names = [...new Set(objects.flatMap((object) => [...object.keys()]))];
  if (names.length > MOST_MEMBERS || names.some((name) => !/^[a-z_]\w*$/i.test(name)))
    return `Record<string, ${typeOf(
      objects.flatMap((object) => [...object.values()]),
      indent,
    )}>`;
  const members = names.map((name) => {
    const values = objects.filter((object) => object.has(name)).map((object) => object.get(name));
    return `${indent}  ${name}${values.length < objects.length ? '?' : ''}: ${typeOf(values, `${indent}  `)};\n`;
  });
  return `{\n${members.join('')}${indent}}`;
}
