const FAR_OFF = '2100-01-01T00:00:00Z';

/** A contest's definition that has every field and every format. None of its stages ever starts. */
export const EVERY_FIELD = {
  title: 'Every field',
  game: 'paintball',
  about: 'It is never played.',
  teamSize: 2,
  opensAt: FAR_OFF,
  registrationEndsAt: FAR_OFF,
  freezesAt: FAR_OFF,
  stages: [
    { format: 'check', aside: true, borrowsOptions: true },
    { format: 'ladder', endsAt: FAR_OFF, intervalSeconds: 60, challenges: true, freezes: true, tag: 'school' },
    { format: 'continuous-round-robin', series: { maps: 1 }, maps: ['Field1'], options: { turns: 2 } },
    { format: 'round-robin', cycles: 2, points: { win: 3, draw: 1 }, tieBreaks: ['game-margin'], playOffAt: 2 },
    { id: 'more', format: 'round-robin', continues: 'round-robin', keepsSubmissions: true },
    { format: 'swiss', rounds: 3, roundByRound: true, entrants: [{ from: 'ladder', percent: 50, least: 2 }] },
    { format: 'waves', entrants: [{ from: 'swiss', top: 8, of: 16 }] },
    { format: 'double-elimination', seeding: 'lot', survivors: 2, start: 'manual' },
    { format: 'single-elimination', fullBracket: true, thirdPlace: true, finalSeries: { bestOf: 3 }, broadcast: 1 },
  ].map((stage) => ({ id: stage.format, title: stage.format, start: FAR_OFF, ...stage })),
};
