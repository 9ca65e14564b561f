// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  score: 4.167,
  closeScore: 0.964,
  scoreShare: 1.74,
  frozenPacs: 1.413,
};
