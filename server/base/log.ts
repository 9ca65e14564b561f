import { destination, pino } from 'pino';

/** One JSON object a line, on standard error. The commands that run a server lower the level. */
export const log = pino(
  {
    level: 'warn',
    timestamp: pino.stdTimeFunctions.isoTime,
    // Drivers hang a whole command or connection on their errors, and either may hold a password.
    redact: { paths: ['err.command.args', 'err.client'], remove: true },
  },
  destination({ dest: 2, sync: true }),
);
