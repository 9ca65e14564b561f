// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = { score: 4, closeScore: 1, scoreShare: 1, frozenPacs: 1 };
