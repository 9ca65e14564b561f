import { describe, expect, test } from 'vitest';
import { writeCsv } from '../../../server/base/csv.ts';
import { readClassList } from '../../../server/contest/people/class-list.ts';
import { planImport } from '../../../server/contest/people/import-plan.ts';

const read = (text) => readClassList(Buffer.from(text));
const people = (text) => read(text).map(({ name, email, team }) => [name, email, team].join('|'));

const CLEAN = 'Name,Email,Team\nZoë Š,z@school.example,Red\nPupil O’B,,Blue\n';
const utf16 = Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le');

test.each([
  ['clean', CLEAN],
  ['a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['semicolons', CLEAN.replaceAll(',', ';')],
  ['UTF-16 with tabs', utf16],
  ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('Š', '\x8a').replace('’', '\x92'), 'latin1')],
  ['a sep= line', `sep=:\n${CLEAN.replaceAll(',', ':')}`],
  ['a title and blank rows', `Class 9,,\n,,\n${CLEAN},,\n`],
  ['repeated headings', CLEAN.replace('Red\n', 'Red\nName,Email,Team\n')],
  ['quotes and spaces', '"Name", "Email", "Team"\n"Zoë  Š ", z@school.example, "Red"\n"Pupil\nO’B",,Blue'],
  ['other headings', 'TEAM;Last name;No.;E-mail address;first_name\nRed;Š;1;z@school.example;Zoë\nBlue;O’B;2;;Pupil'],
  ['"Name" as the surname', 'Name;Vorname;E-Mail;Gruppe\nŠ;Zoë;z@school.example;Red\nO’B;Pupil;;Blue'],
  ['"Name" beside a part of it', 'Name,Surname,Email,Team\nZoë Š,Š,z@school.example,Red\nPupil,O’B,,Blue'],
])('a list with %s reads the same', (_, text) => {
  expect(people(text)).toEqual(['Zoë Š|z@school.example|Red', 'Pupil O’B||Blue']);
});

test('pasted names need no headings, and one column may hold commas', () => {
  expect(people('Pupil A\n\nPupil B')).toEqual(['Pupil A||', 'Pupil B||']);
  expect(people('a@school.example\tPupil A')).toEqual(['Pupil A|a@school.example|']);
  expect(people('Name\nA, Pupil')).toEqual(['A, Pupil||']);
});

test('a row has the line on which it begins', () => {
  expect(read('sep=;\nName;Team\n\n"A\nB";x\nC;y').map(({ line }) => line)).toEqual([4, 6]);
});

test.each([
  ['', /nobody in it/],
  ['Name\n', /nobody in it/],
  ['A,Red\n', /line 1: it is not clear what "Red" is: add a first row of headings/],
  ['Name,Team\nA,x\n"B,y\nC,z', /line 3: a quotation mark/],
  ['PK\x03\x04', /workbook: save it as CSV/],
  [`Name\n${'A\n'.repeat(1001)}`, /at most 1000/],
])('list %# is refused with its cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

describe('the plan', () => {
  const account = (name, more = {}) => ({ id: name, name, email: null, password: true, ...more });
  const plan = (rows, accounts = [], roster = undefined) =>
    planImport(read(`Name,Email,Team\n${rows.join('\n')}`), accounts, roster).map(({ outcome, name, team, notes }) =>
      [outcome, name, team, ...notes].filter(Boolean).join(' / '),
    );

  test('tells duplicates from namesakes by their addresses', () => {
    expect(plan(['A,a@x', 'a', 'A,b@x', 'B,A@X'])).toEqual([
      'create / A',
      'duplicate / a / the same person as on line 2',
      'create / A 2 / someone else has the name',
      'duplicate / B / the same person as on line 2',
    ]);
  });

  test('finds accounts, and gives no address to an organiser or a banned person', () => {
    const accounts = [account('A', { email: 'a@x' }), account('B'), account('O', { organiser: true })];
    expect(plan(['Z,a@x', 'b,b@x', 'O,o@x', 'X'], [...accounts, account('X', { banned: true })])).toEqual([
      'existing / A / listed as "Z", and known by the mail address',
      expect.stringMatching(/^existing \/ B .* check that it is the same person/),
      expect.stringMatching(/^refused .* organiser's name/),
      'refused / X / "X" is banned',
    ]);
  });

  test('leaves out a faulty row, and keeps the others', () => {
    expect(plan([',a@x', 'B,nowhere', 'C,D,c@x,Red', 'E'.repeat(40)])).toEqual([
      'refused / it has no name',
      'refused / B / "nowhere" is not a mail address',
      expect.stringMatching(/^refused .* more cells/),
      `create / ${'E'.repeat(32)} / cut to 32 characters`,
    ]);
  });

  test('fills teams to their size, and moves nobody', () => {
    const teams = [{ name: 'Red', status: 'active', house: null, members: ['A'] }];
    expect(plan(['A,,Blue', 'B,,RED', 'C,,Red', 'D'], [account('A')], { teams, teamSize: 2, solo: true })).toEqual([
      'existing / A / Red / stays in the team that they have',
      'create / B / Red',
      'create / C / no team, as "Red" is full with 2 members',
      'create / D / D',
    ]);
  });
});

test('a written sheet runs no formula, and keeps numbers', () => {
  expect(writeCsv([['=1+1', ' @x', -1, 'a,"b"', null]])).toBe(`\ufeff'=1+1,' @x,-1,"a,""b""",\r\n`);
});
