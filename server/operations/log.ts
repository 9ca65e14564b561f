import { destination, pino } from 'pino';

/** One JSON object a line, on standard error. The commands that run a server lower the level. */
export const log = pino(
  { level: 'warn', timestamp: pino.stdTimeFunctions.isoTime },
  destination({ dest: 2, sync: true }),
);
