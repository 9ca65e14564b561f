import type { SeatRange } from '../game/contract.ts';
import type { Options } from '../game/options.ts';
import type { Stage } from './definition.ts';

/** A ready-made list of stages. */
export interface Preset {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly stages: readonly Stage[];
}

const SINGLE = { bestOf: 1 };
const BEST_OF_THREE = { bestOf: 3 };

/** Two parts with a break between them, in which teams may submit again. */
function inTwoParts(first: Omit<Stage, 'series'>): Stage[] {
  const { id, title, entrants, ...common } = { ...first, series: SINGLE, tieBreaks: ['earliest'] };
  return [
    { ...common, id: `${id}-a`, title: `${title}, part 1`, start: 'manual', entrants },
    { ...common, id: `${id}-b`, title: `${title}, part 2`, start: 'manual', continues: `${id}-a` },
  ];
}

const codeSideRules = (preset: string): { options: Options } => ({ options: { preset } });

/** The original contests' formats, for two sides. Each has the id of the game that it came with. A stage's options apply only when that game is played. */
export const PRESETS: readonly Preset[] = [
  {
    id: 'paintball',
    title: 'Qualification and playoffs',
    about: "As in Paintball Panic. Each submission plays every other team's latest; the best fifth play off.",
    stages: [
      {
        id: 'qualification',
        title: 'Qualification',
        format: 'continuous-round-robin',
        series: SINGLE,
        points: { win: 2, draw: 1 },
        tieBreaks: ['score', 'score-margin', 'figure:domain', 'earliest'],
        readOnly: true,
      },
      {
        id: 'playoffs',
        title: 'Playoffs',
        format: 'single-elimination',
        entrants: [{ from: 'qualification', percent: 20, least: 8 }],
        keepsSubmissions: true,
        roundByRound: true,
        series: BEST_OF_THREE,
        readOnly: true,
      },
    ],
  },
  {
    id: 'tanks',
    title: 'Group and finals',
    about: 'As in Tanks. Everyone meets on three boards from both starts; the top four play semi-finals.',
    stages: [
      {
        id: 'group',
        title: 'Group play',
        format: 'round-robin',
        series: { maps: 3 },
        points: { win: 3, draw: 1 },
        playOffAt: 4,
        tieBreaks: ['game-margin', 'lot'],
      },
      {
        id: 'finals',
        title: 'Finals',
        format: 'single-elimination',
        entrants: [{ from: 'group', top: 4 }],
        fullBracket: true,
        keepsSubmissions: true,
        thirdPlace: false,
        series: { maps: 4 },
        finalSeries: { maps: 5 },
      },
    ],
  },
  {
    id: 'pacghost',
    title: 'Knockout',
    about: 'As in Pac-Ghost. One game a pairing, the first player drawn by lot, and a rematch on a tie.',
    stages: [
      {
        id: 'knockout',
        title: 'Knockout',
        format: 'single-elimination',
        seeding: 'lot',
        thirdPlace: false,
        series: SINGLE,
      },
    ],
  },
  {
    id: 'codeside',
    title: 'Sandbox, waves and finals',
    about: 'As in CodeSide. A rating ladder feeds two rounds of waves, with wild cards, and all-pairs finals.',
    stages: [
      {
        id: 'sandbox',
        title: 'Sandbox',
        format: 'ladder',
        series: SINGLE,
        intervalSeconds: 3600,
        freezes: true,
        borrowsOptions: true,
      },
      ...inTwoParts({
        id: 'round-1',
        title: 'Round 1',
        format: 'waves',
        rounds: 10,
        ...codeSideRules('Round1'),
        entrants: [{ from: 'sandbox', top: 1080 }],
      }),
      ...inTwoParts({
        id: 'round-2',
        title: 'Round 2',
        format: 'waves',
        rounds: 10,
        ...codeSideRules('Round2'),
        entrants: [
          { from: 'round-1-b', top: 300, of: 1080, least: 6 },
          { from: 'sandbox', top: 60, of: 1080, least: 2 },
        ],
      }),
      ...inTwoParts({
        id: 'finals',
        title: 'Finals',
        format: 'round-robin',
        ...codeSideRules('Finals'),
        entrants: [
          { from: 'round-2-b', top: 50, of: 360, least: 3 },
          { from: 'sandbox', top: 10, of: 1080, least: 1 },
        ],
      }),
    ],
  },
  {
    id: 'battlecode',
    title: 'Scrimmages and five tournaments',
    about: 'As in Battlecode. Ranked scrimmages seed two knockouts; double elimination then finds the champion.',
    stages: [
      {
        id: 'scrimmages',
        title: 'Scrimmages',
        format: 'ladder',
        series: BEST_OF_THREE,
        intervalSeconds: 3600,
        challenges: true,
      },
      { id: 'reference', title: 'Reference player', format: 'check', series: { maps: 3 }, aside: true },
      ...['Sprint', 'Seeding'].map(
        (title): Stage => ({
          id: title.toLowerCase(),
          title,
          format: 'single-elimination',
          entrants: [{ from: 'scrimmages' }],
          thirdPlace: false,
          series: BEST_OF_THREE,
          tieBreaks: ['bayes-elo'],
        }),
      ),
      {
        id: 'qualifying',
        title: 'Qualifying',
        format: 'double-elimination',
        entrants: [{ from: 'seeding' }, { from: 'scrimmages' }],
        start: 'manual',
        survivors: 8,
        series: BEST_OF_THREE,
        tieBreaks: ['unbeaten', 'bayes-elo'],
      },
      {
        id: 'newbie',
        title: 'Newbie',
        format: 'single-elimination',
        entrants: [{ from: 'seeding' }, { from: 'scrimmages' }],
        tag: 'newbie',
        start: 'manual',
        series: BEST_OF_THREE,
        aside: true,
      },
      {
        id: 'final',
        title: 'Final tournament',
        format: 'double-elimination',
        entrants: [{ from: 'qualifying', top: 8 }],
        start: 'manual',
        series: BEST_OF_THREE,
      },
    ],
  },
];

const HIGH_SCORES: Preset = {
  id: 'high-scores',
  title: 'High scores',
  about: 'Each submission plays the same five games alone. The final is twenty games that nobody has seen.',
  stages: [
    {
      id: 'practice',
      title: 'Practice',
      format: 'continuous-round-robin',
      seats: 1,
      series: { maps: 5 },
      tieBreaks: ['earliest'],
    },
    {
      id: 'final',
      title: 'Final',
      format: 'round-robin',
      seats: 1,
      entrants: [{ from: 'practice' }],
      cycles: 4,
      series: { maps: 5 },
    },
  ],
};

function ladderAndFinal(seats: number): Preset {
  return {
    id: 'ladder-and-final',
    title: `Ladder and final, ${seats} teams a match`,
    about: `A rating ladder while teams work. Then its best ${seats} play a final, each from every seat.`,
    stages: [
      { id: 'ladder', title: 'Ladder', format: 'ladder', seats, series: SINGLE, intervalSeconds: 3600 },
      {
        id: 'final',
        title: 'Final',
        format: 'round-robin',
        seats,
        entrants: [{ from: 'ladder', top: seats }],
        cycles: 3,
        series: SINGLE,
        tieBreaks: ['score', 'seed'],
      },
    ],
  };
}

/** Those that can play a game, the most fitting first. */
export function presetsFor({ min, max }: SeatRange): Preset[] {
  return [
    ...(max > 2 ? [ladderAndFinal(max)] : []),
    ...(min <= 2 && max >= 2 ? PRESETS : []),
    ...(min === 1 ? [HIGH_SCORES] : []),
  ];
}

export function stagesFor(preset: Preset, game: string): Stage[] {
  return preset.stages.map(({ options, ...stage }) => (options && game === preset.id ? { ...stage, options } : stage));
}
