// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  army: 2.381,
  closeArmy: 1.16,
  armySize: 1.413,
  advance: 1.036,
  encampments: 2.148,
  hq: 2.715,
  nuke: -3.111,
  imminentNuke: 0.909,
};
