// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = { score: 1, closeScore: 0.5, lateScore: 3, units: 2, health: 2, armed: 0.3, rockets: 0 };
