// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  score: 1.854,
  closeScore: 1.595,
  lateScore: -0.961,
  units: 0.346,
  health: 2.742,
  armed: 1.936,
  rockets: -0.744,
};
