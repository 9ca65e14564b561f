// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = { room: 0.5, roomShare: 1.5, groundShare: 1, exits: 0.1, trapped: 4, loaded: 0 };
