// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  army: 3.984,
  armySize: 2.844,
  advance: 1.329,
  encampments: 3.145,
  hq: 2.501,
  nuke: -0.025,
};
