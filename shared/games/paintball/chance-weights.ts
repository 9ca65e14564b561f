// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  score: 1.27,
  closeScore: 0.195,
  catchUp: 3.575,
  scoreShare: 2.878,
  balls: 2.21,
  rapidLaunchers: -0.155,
  shields: -0.237,
};
