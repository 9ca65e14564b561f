/** Each pace's tick as a multiple of its game's own, and its name. */
export const PACES = [
  [2, 'Slow'],
  [1, 'Normal'],
  [0.5, 'Fast'],
  [0.2, 'Very fast'],
] as const;
