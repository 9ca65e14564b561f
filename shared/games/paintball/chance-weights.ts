// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  score: 2.012,
  closeScore: 0.378,
  catchUp: 2.344,
  scoreShare: 2.956,
  balls: 1.634,
  rapidLaunchers: -0.138,
  shields: 0.11,
};
