import assert from 'node:assert/strict';
import { WebSocket } from 'ws';
import { Visitor } from '../product.ts';

// The SDK looks for it as it loads, and Node 20 has none.
globalThis.WebSocket ??= WebSocket;
const { Client } = await import('@colyseus/sdk');

/**
 * A visitor who notes the fields of each request and answer. A route is written like `GET /teams/:id?page=0`, with
 * `values` for its parameters in order. `ask` and `waitFor` note nothing, for answers that depend on timing.
 */
export class Caller extends Visitor {
  constructor(
    private readonly facts,
    url,
    token = undefined,
  ) {
    super(url, token);
  }

  async use(route, values = [], body = undefined) {
    const { name, query, status, type, answer } = await this.send(route, values, body);
    assert(status < 300, `${route} answered ${status}: ${answer?.error}`);
    for (const key of new URLSearchParams(query).keys()) this.facts.add(`${name} takes ?${key}`);
    if (body instanceof Uint8Array) this.facts.add(`${name} takes a file`);
    else this.facts.addShape(`${name} takes body`, body);
    this.facts.add(`${name} answers ${status} ${type}`);
    if (type === 'application/json') this.facts.addShape(`${name} gives answer`, answer);
    return answer;
  }

  /** Uses a route once its answer fits. The answer must not change after that. */
  async useWhen(route, values, fits) {
    await this.waitFor(fill(route, values).path, fits);
    return this.use(route, values);
  }

  async isRefused(why, route, values = [], body = undefined) {
    const { name, status, answer } = await this.send(route, values, body);
    this.facts.add(`${name} answers ${status} with error: ${typeof answer?.error} when ${why}`);
  }

  /** Enters a room by its join route. `messages` gathers what the room sends, as `[type, message]`. */
  async enter(route, values, body = undefined) {
    const room = await new Client(this.url).consumeSeatReservation(await this.use(route, values, body));
    room.reconnection.enabled = false;
    const messages = [];
    room.onMessage('*', (type, message) => messages.push([type, message]));
    return { room, messages };
  }

  private async send(route, values, body) {
    const [name, query] = route.split('?');
    const { method, path } = fill(route, values);
    return { name, query, ...(await this.call(method, path, body)) };
  }
}

function fill(route, values) {
  const [method, pattern] = route.split(' /');
  const rest = [...values];
  return { method, path: pattern.replace(/:\w+/g, () => encodeURIComponent(rest.shift())) };
}
