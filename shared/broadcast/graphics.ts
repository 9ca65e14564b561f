/** The parts of a broadcast that each have a transparent page of their own, for streaming software. */
export const GRAPHICS = ['score', 'bracket', 'caption', 'sponsors'] as const;
