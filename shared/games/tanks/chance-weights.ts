// Written by `FIT=1 npm run bench -- chances`.
export const WEIGHTS = {
  room: 0.705,
  closeRoom: 0.029,
  roomApart: 1.392,
  roomShare: 1.346,
  groundShare: 1.183,
  exits: -0.142,
  corridor: -0.044,
  trapped: 1.007,
  loaded: -0.218,
};
