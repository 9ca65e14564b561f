// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = { army: 2, armySize: 1, advance: 2, encampments: 1, hq: 3, nuke: 4 };
