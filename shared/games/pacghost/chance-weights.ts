// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  score: 4.364,
  closeScore: 1.193,
  scoreShare: 1.759,
  frozenPacs: 1.239,
};
