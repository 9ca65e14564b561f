// Loaded into a server before its own code. It notes when things are sent, and reports what the process has used.
import { isMainThread } from 'node:worker_threads';

if (isMainThread && process.argv.includes('serve')) {
  process.execArgv = [];
  const { LocalPresence, Room } = await import('@colyseus/core');
  const { Histogram } = await import('prom-client');
  const now = () => performance.timeOrigin + performance.now();
  let [sentAt, lateness, cpu] = [{}, [], process.cpuUsage()];

  const before = (owner, method, note) => {
    const original = owner[method];
    owner[method] = function (...values) {
      note.apply(this, values);
      return original.apply(this, values);
    };
  };
  before(LocalPresence.prototype, 'publish', (_channel, seq) => {
    sentAt[seq] = now();
  });
  before(Room.prototype, 'broadcastPatch', function () {
    sentAt[`${this.roomId} ${this.state?.turn}`] ??= now();
  });
  // The server's metrics are inside its bundle. A histogram takes this method as its `observe` when it is made.
  before(Histogram.prototype, 'observeWithoutExemplar', function (seconds) {
    if (this.name === 'ringside_tick_lateness_seconds') lateness.push(1000 * seconds);
  });

  process.on('message', () => {
    const { user, system } = process.cpuUsage(cpu);
    process.send({ sentAt, lateness, cpuMs: (user + system) / 1000, peakMb: process.resourceUsage().maxRSS / 1024 });
    [sentAt, lateness, cpu] = [{}, [], process.cpuUsage()];
  });
}
