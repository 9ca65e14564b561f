import { CsvError, parse } from 'csv-parse/sync';
import { MOST_CLASS_ROWS } from '../../../shared/api/people.ts';
import { errorAt, InputError } from '../../../shared/base/errors.ts';
import { decodeText, plural, quote } from '../../../shared/base/text.ts';

export const MAX_CLASS_LIST_BYTES = 2 ** 20;

/** A row as it stands in the file. A cell that is missing is empty. */
export interface ListedPerson {
  readonly line: number;
  readonly name: string;
  readonly email: string;
  readonly team: string;
  readonly problem?: string;
}

/** Each matches a heading's letters alone, in lower case and without accents. */
const HEADINGS = {
  name: /^((full|display|student|pupil|participant)?s?names?|nom|nombre|naam|nome)$/,
  first: /^((student|pupil|legal)?(first|given|fore)names?|first|vorname|prenom|voornaam)$/,
  last: /^((student|pupil|legal)?(last|family|sur)names?|last|nachname|familienname|nomdefamille|apellidos?|achternaam|cognome)$/,
  person: /^(student|pupil|participant|person)s?$/,
  username: /^(username|login)$/,
  email: /^((student|pupil|school)?e?mail(address|adresse)?|adresse(e?mail|decourriel)|courriel|correo(electronico)?)$/,
  team: /^(teams?(name)?|equipe|equipo)$/,
  group: /^(groups?(name)?|gruppe|groupe|grupo|groep)$/,
} as const;
type Column = keyof typeof HEADINGS;
type Columns = Partial<Record<Column, number>>;

const DELIMITERS = ['\t', ';', ',', '|'];
/** A title, a date and the like may stand above the headings. */
const MOST_ROWS_ABOVE = 10;
const ADD_HEADINGS = 'add a first row of headings, such as Name, or First name and Last name, then Email and Team';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

interface Table {
  readonly heading?: Row;
  readonly columns: Columns;
  readonly rows: readonly Row[];
}

/** Reads a class list as a spreadsheet saves it, or as it is pasted from one. */
export function readClassList(bytes: Uint8Array): ListedPerson[] {
  if (['504b0304', 'd0cf11e0'].includes(Buffer.from(bytes.subarray(0, 4)).toString('hex')))
    throw new InputError('this is a workbook: save it as CSV, or copy its cells and paste them');
  const whole = decodeText(bytes);
  const [hint = '', stated] = /^"?sep=(.)"?[,;\t ]*$/im.exec(whole.split('\n', 1)[0]) ?? [];
  const text = whole.slice(hint.length);
  const delimiters = stated ? [stated] : DELIMITERS;
  const { heading, columns, rows } = withHeadings(text, delimiters) ?? withoutHeadings(text, delimiters);
  const people = rows
    .filter(({ cells }) => cells.join() !== heading?.cells.join())
    .map((row) => personIn(row, columns, heading));
  if (people.length === 0) throw new InputError('the list has nobody in it');
  if (people.length > MOST_CLASS_ROWS)
    throw new InputError(`the list has ${plural(people.length, 'row')}: import at most ${MOST_CLASS_ROWS} at a time`);
  return people;
}

/** The delimiter is the one that brings out the most headings. */
function withHeadings(text: string, delimiters: readonly string[]): Table | undefined {
  const [best] = delimiters
    .flatMap((delimiter) =>
      rowsOf(text, delimiter, MOST_ROWS_ABOVE + 1).map((row) => ({ delimiter, row, columns: columnsOf(row) })),
    )
    .filter(({ columns: { email, team, group, ...names } }) => Object.keys(names).length > 0)
    .sort(
      (a, b) =>
        Object.keys(b.columns).length - Object.keys(a.columns).length ||
        a.row.line - b.row.line ||
        b.row.cells.length - a.row.cells.length,
    );
  if (!best) return undefined;
  const { delimiter, row, columns } = best;
  return { heading: row, columns, rows: rowsOf(text, delimiter).filter(({ line }) => line > row.line) };
}

/** Only names, with or without addresses, can be told apart unaided: "A,B" may be a name and a team, or one name. */
function withoutHeadings(text: string, delimiters: readonly string[]): Table {
  const rows = rowsOf(text, delimiters.find((delimiter) => text.includes(delimiter)) ?? ',');
  const columns: Columns = {};
  for (const { line, cells } of rows)
    for (const [at, cell] of cells.entries()) {
      if (cell === '') continue;
      const column = cell.includes('@') ? 'email' : 'name';
      columns[column] ??= at;
      if (columns[column] !== at) throw errorAt(line, `it is not clear what ${quote(cell)} is: ${ADD_HEADINGS}`);
    }
  if (rows.length > 0 && columns.name === undefined) throw new InputError(`the list has no names: ${ADD_HEADINGS}`);
  return { columns, rows };
}

/** The rows that are not blank. When only the first few are wanted, the delimiter is a guess, and faults are passed over. */
function rowsOf(text: string, delimiter: string, first?: number): Row[] {
  const rows: Row[] = [];
  let ended = 0;
  try {
    parse(text, {
      delimiter,
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      to_line: first && 3 * first,
      on_record(record: string[], { lines }) {
        const cells = record.map((cell) => cell.replace(/[\s\u200b]+/g, ' ').trim());
        if (cells.some(Boolean)) rows.push({ line: ended + 1, cells });
        ended = lines;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (first === undefined) throw errorAt(ended + 1, 'a quotation mark is out of place, or is never closed');
  }
  return rows.slice(0, first);
}

function columnsOf({ cells }: Row): Columns {
  const words = cells.map((cell) =>
    cell
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\(.*\)|\P{L}/gu, ''),
  );
  const places = Object.entries(HEADINGS).map(([column, form]) => [column, words.findIndex((word) => form.test(word))]);
  return Object.fromEntries(places.filter(([, at]) => at !== -1));
}

function personIn({ line, cells }: Row, columns: Columns, heading: Row | undefined): ListedPerson {
  const cell = (at: number | undefined): string => (at === undefined ? '' : (cells[at] ?? ''));
  const { name, first, last, person, username, email, team, group } = columns;
  // Beside one part of a name, "Name" is the other part, unless it holds both.
  const [given, family, whole] = [cell(first ?? name), cell(last ?? name), cell(name ?? person ?? username)];
  const isWhole = (first === undefined) !== (last === undefined) && ` ${whole} `.includes(` ${cell(first ?? last)} `);
  const inParts = (first ?? last) !== undefined && !isWhole;
  const hasExtra = heading !== undefined && cells.slice(heading.cells.length).some(Boolean);
  return {
    line,
    name: (inParts && `${given} ${family}`.trim()) || whole,
    email: cell(email),
    team: cell(team ?? group),
    ...(hasExtra && { problem: 'it has more cells than there are headings: put a name with a comma in quotes' }),
  };
}
