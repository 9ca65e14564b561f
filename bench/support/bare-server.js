// The baseline: a `ws` server that sends every turn to every socket, ten times a second.
import { randomBytes } from 'node:crypto';
import { WebSocketServer } from 'ws';

const server = new WebSocketServer({ host: '127.0.0.1', port: 0, backlog: 4096 }, () => process.send('ready'));
let [sent, cpu] = [0, process.cpuUsage()];

process.on('message', ({ turnBytes }) => {
  if (turnBytes !== undefined) {
    const turn = randomBytes(turnBytes);
    setInterval(() => {
      for (const socket of server.clients) socket.send(turn);
      sent += server.clients.size;
    }, 100);
  }
  const { user, system } = process.cpuUsage(cpu);
  process.send({ url: `ws://127.0.0.1:${server.address().port}`, sent, cpuMs: (user + system) / 1000 });
  [sent, cpu] = [0, process.cpuUsage()];
});
