// The baseline: a `ws` server that sends each message straight back.
import { WebSocketServer } from 'ws';

const server = new WebSocketServer({ host: '127.0.0.1', port: 0, backlog: 4096 }, () => process.send('ready'));
server.on('connection', (socket) => socket.on('message', (data, binary) => socket.send(data, { binary })));
process.on('message', () => process.send(`ws://127.0.0.1:${server.address().port}`));
