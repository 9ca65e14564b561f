import { realpathSync } from 'node:fs';
import { BotProcess, type Channel, type ProcessEvents } from '../../bots/process/bot-process.ts';
import type { Confinement, Program } from '../../bots/program.ts';
import { mountsOfTool } from '../../bots/system/toolchain.ts';
import { connectionReader, LOOPBACK, USUAL_PORT, USUAL_TOKEN } from './connection.ts';
import { EXIT_WAIT_MS } from './tcp-process.ts';

/** What the relay needs for itself, on top of the bot's limits. */
const RELAY_MEMORY_MB = 16;
const RELAY_THREADS = 8;

/**
 * Runs inside the sandbox, whose network is a loopback of its own. It starts the bot, joins the bot's one
 * connection to the sandbox's standard input and output, and exits as the bot does. It is given as text
 * because the sandbox shows none of Ringside's files. It has no rights that the bot lacks.
 */
const RELAY = `
const [program, ...words] = process.argv.slice(1);
let connected = false, status;
const finish = () => process.stdout.write('', () => process.exit(status ?? 1));
const server = net.createServer({ noDelay: true }, (socket) => {
  server.close();
  connected = true;
  process.stdin.pipe(socket).pipe(process.stdout, { end: false });
  socket.on('error', () => {}).on('close', () => {
    connected = false;
    if (status !== undefined) finish();
    else setTimeout(() => finish(console.error('The bot closed its connection.')), ${EXIT_WAIT_MS});
  });
});
server.listen(${USUAL_PORT}, '${LOOPBACK}', () => {
  child_process.spawn(program, words, { stdio: ['ignore', 2, 2] })
    .on('error', (error) => finish(console.error(error.message)))
    .on('exit', (code, signal) => {
      status = code ?? 128 + os.constants.signals[signal];
      if (!connected) finish();
    });
});`;

export function launchBehindRelay(program: Program, confinement: Confinement, events: ProcessEvents): Channel {
  const { limits, mounts } = confinement;
  const node = realpathSync(process.execPath);
  const relay = [node, '--v8-pool-size=1', '--max-semi-space-size=1', '--eval', RELAY, '--'];
  const relayed = {
    ...program,
    command: [...relay, ...program.command, LOOPBACK, String(USUAL_PORT), USUAL_TOKEN],
    confinement: {
      ...confinement,
      limits: { ...limits, memoryMb: limits.memoryMb + RELAY_MEMORY_MB, processes: limits.processes + RELAY_THREADS },
      mounts: [...mountsOfTool(node).filter(({ to }) => !mounts.some((mount) => mount.to === to)), ...mounts],
    },
  };
  return new BotProcess(relayed, { ...events, output: connectionReader(USUAL_TOKEN, events) });
}
