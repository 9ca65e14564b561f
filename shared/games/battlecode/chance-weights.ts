// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  army: 2.276,
  closeArmy: 1.025,
  armySize: 1.701,
  advance: 1.291,
  encampments: 2.212,
  hq: 2.72,
  nuke: -2.99,
  imminentNuke: 0.891,
};
