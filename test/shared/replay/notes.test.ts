import { expect, test } from 'vitest';
import { readLog } from '../../../shared/replay/notes.ts';

const from = { x: 1, y: 2 };
const to = { x: 3, y: 4 };

test.each([
  ['@line 1 2 3 4', { shape: 'line', from, to }],
  ['@line 1 2 3 4 #ff0000', { shape: 'line', from, to, colour: '#ff0000' }],
  ['@line 1 2 3 4 #ff000080 0.25', { shape: 'line', from, to, colour: '#ff000080', width: 0.25 }],
  ['@line 1 2 3 4 .5', { shape: 'line', from, to, width: 0.5 }],
  ['@line 1 2 3 4 #ff0000 -1', { shape: 'line', from, to, colour: '#ff0000' }],
  ['  @BOX\t+1. 2.0 0.3e1 4 #00FF00\r', { shape: 'box', from, to, colour: '#00FF00' }],
  ['@rect 1 2 3 4 #0000ff40', { shape: 'rect', from, to, colour: '#0000ff40' }],
  ['@text 1 2 go home', { shape: 'text', at: from, text: 'go home' }],
  [
    '@text 1 2 #ffffff80 right 20px 3 hits',
    { shape: 'text', at: from, text: '3 hits', colour: '#ffffff80', align: 'right', pixels: 20 },
  ],
  ['@text 1 2 left', { shape: 'text', at: from, text: 'left' }],
  ['@text 1 2 leftovers here', { shape: 'text', at: from, text: 'leftovers here' }],
  ['@text 1 2 12px left flank', { shape: 'text', at: from, text: 'left flank', pixels: 12 }],
  [`@text 1 2 ${'a'.repeat(200)}`, { shape: 'text', at: from, text: 'a'.repeat(80) }],
  [
    '@polygon 1 2 #ff0000ff 3 4 #00ff0080 -5 6 #0000ff',
    {
      shape: 'polygon',
      corners: [
        { ...from, colour: '#ff0000ff' },
        { ...to, colour: '#00ff0080' },
        { x: -5, y: 6, colour: '#0000ff' },
      ],
    },
  ],
])('%j is a drawing', (line, drawing) => {
  expect(readLog(line)).toEqual({ lines: [], drawings: [drawing] });
});

test.each([
  '@line 1 2 3',
  '@line 1 2 3 NaN',
  '@rect 1 2 3 4 red',
  '@box 1 2 3 4 #ff00008',
  '@polygon 1 2 #ff0000ff 3 4 #ff0000ff',
  '@polygon 1 2 #ff0000ff 3 4 #ff0000ff 5 6',
  '@text 1 2',
  '@circle 1 2 3',
  'see @line 1 2 3 4',
])('%j stays in the log, where its author will see it', (line) => {
  expect(readLog(line)).toEqual({ lines: [line], drawings: [] });
});

test('plain lines and drawings each keep their order, and blank lines go', () => {
  const { lines, drawings } = readLog('first\n@rect 0 0 1 1\n\n  second\n@line 0 0 1 1\n');
  expect(lines).toEqual(['first', '  second']);
  expect(drawings.map(({ shape }) => shape)).toEqual(['rect', 'line']);
});
