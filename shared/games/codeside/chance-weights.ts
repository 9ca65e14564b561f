// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  score: 2.546,
  closeScore: 1.696,
  lateScore: 0.589,
  units: 0.084,
  health: 2.727,
  armed: 1.481,
  rockets: 1.422,
};
