import type { WebSocket } from 'ws';
import { InputError } from '../../../shared/base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { log } from '../../base/log.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { Refusal } from '../../base/refusal.ts';
import { type Database, inBatches } from '../../store/database.ts';
import { type Arrival, accountHolder, keyHolder, readApplicant } from './applicant.ts';
import { Connection, TRY_AGAIN } from './connection.ts';
import { listConnection, onlineBots, taken } from './directory.ts';
import { EventLog } from './events.ts';
import { LEASE_MS, type Lease } from './lease.ts';
import { ownersOfTokens } from './owners.ts';
import { type SeatNews, seatsToDeliver, sweep } from './seats.ts';

/** How soon a bot hears of a seat that another server has given it. */
const DELIVER_MS = 250;
const AUDIT_MS = 1000;
const HOW_TO_SEND_TOKEN = 'send the token as "Authorization: Bearer TOKEN"';
const REPLACED = 'another connection has taken over this name';

/** This server's online bots: it admits them, tells them of their seats, and keeps the directory true of them. */
export class BotHub {
  private readonly connections = new Map<string, Connection>();
  private readonly perVisitor = new Map<string, number>();
  private readonly events: EventLog;
  private readonly delivery = new PeriodicTask("delivering bots' seats", DELIVER_MS, () => this.deliver());
  private readonly audits = new PeriodicTask('checking the online bots', AUDIT_MS, () => this.audit());
  private sweptAt = performance.now();
  private stopping = false;

  constructor(
    private readonly db: Database,
    private readonly lease: Lease,
    readonly allowsGuests: boolean,
  ) {
    this.events = new EventLog(db);
  }

  get size(): number {
    return this.connections.size;
  }

  get hasSeekers(): boolean {
    return [...this.connections.values()].some(({ listing }) => listing?.seeks);
  }

  find(id: string): Connection | undefined {
    return this.connections.get(id);
  }

  accept(socket: WebSocket, arrival: Arrival): void {
    const connection = new Connection(socket, arrival, this.events);
    const key = arrival.query.get('key');
    if (key) connection.readers.add(keyHolder(key));
    const objection = this.whyFull(arrival.visitor);
    if (objection !== undefined) {
      connection.refuse(objection, TRY_AGAIN);
      return;
    }
    this.countSocket(arrival.visitor, 1);
    this.connections.set(connection.id, connection);
    const admitted = this.admit(connection).catch((error: unknown) => refuseFor(connection, error));
    socket.once('close', () => {
      this.countSocket(arrival.visitor, -1);
      admitted.then((release) => this.remove(connection, release));
    });
  }

  /** Says that a seat has changed, so that its bot need not wait to hear of it. */
  nudge(): void {
    this.delivery.nudge();
  }

  /** Tells the bots how their matches ended, and sends them off to another server, or to this one's successor. */
  async close(): Promise<void> {
    this.stopping = true;
    await Promise.all([this.delivery.stop(), this.audits.stop()]);
    try {
      await this.deliver();
      await this.events.flush();
    } finally {
      for (const connection of this.connections.values()) connection.dismiss('The server is stopping.');
    }
  }

  private whyFull(visitor: string): string | undefined {
    if (this.stopping) return 'the server is stopping';
    if ((this.perVisitor.get(visitor) ?? 0) >= LIMITS.botsPerAddress)
      return `one address may have at most ${LIMITS.botsPerAddress} bots online`;
    return this.size >= LIMITS.onlineBots ? `this server takes at most ${LIMITS.onlineBots} bots` : undefined;
  }

  private countSocket(visitor: string, change: 1 | -1): void {
    const count = (this.perVisitor.get(visitor) ?? 0) + change;
    if (count > 0) this.perVisitor.set(visitor, count);
    else this.perVisitor.delete(visitor);
  }

  /** Gives the function that lets go of the lease. */
  private async admit(connection: Connection): Promise<() => void> {
    const applicant = readApplicant(connection.arrival, await this.identify(connection));
    const namesakes = [...this.connections.values()].filter((old) => old.listing?.bot === applicant.bot);
    // Just after an outage the directory lists nobody, but a guest who is still connected keeps its name.
    const isRival = (old: Connection): boolean => old.listing?.holder !== applicant.holder || !applicant.proven;
    if (namesakes.some((old) => old.isOpen && isRival(old))) throw taken(applicant);
    // A bot that leaves and at once returns may be here before its old row has gone.
    await this.unlist(namesakes.filter(({ isOpen }) => !isOpen).map(({ id }) => id));
    const release = await this.lease.hold();
    try {
      const { name, replaced } = await listConnection(this.db, applicant, { id: connection.id, lease: this.lease.id });
      this.connections.get(replaced ?? '')?.refuse(REPLACED);
      connection.welcome({ ...applicant, name });
      this.nudge();
      return release;
    } catch (error) {
      release();
      throw error;
    }
  }

  private async identify(connection: Connection): Promise<string | null> {
    const { authorization, query } = connection.arrival;
    if (authorization === undefined) {
      if (query.has('token')) throw new Refusal(401, `${HOW_TO_SEND_TOKEN}, not in the address`);
      if (this.allowsGuests) return null;
      throw new Refusal(401, 'this site takes no guests: connect with a token from your account page');
    }
    connection.token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (connection.token === undefined) throw new Refusal(401, HOW_TO_SEND_TOKEN);
    const owner = (await ownersOfTokens(this.db, [connection.token])).get(connection.token);
    if (owner === undefined) throw new Refusal(401, 'that token is not known here: make one on your account page');
    connection.readers.add(accountHolder(owner));
    return owner;
  }

  private async remove(connection: Connection, release?: () => void): Promise<void> {
    if (release && !this.stopping) {
      connection.note({ kind: 'news', text: 'Offline.' });
      await this.unlist([connection.id]).catch((err: unknown) => log.warn({ err }, 'a bot could not be unlisted'));
    }
    release?.();
    this.connections.delete(connection.id);
  }

  private async unlist(ids: readonly string[]): Promise<void> {
    for (const batch of inBatches(ids)) await this.db.deleteFrom('bot_connections').where('id', 'in', batch).execute();
  }

  private async deliver(): Promise<void> {
    if (this.size === 0) return;
    const seats = new Map<string, SeatNews[]>();
    for (const seat of await seatsToDeliver(this.db, this.lease.id))
      seats.set(seat.connection, [...(seats.get(seat.connection) ?? []), seat]);
    const done = [...this.connections.values()].flatMap((connection) =>
      connection.deliver(seats.get(connection.id) ?? []),
    );
    for (const batch of inBatches(done)) await this.db.deleteFrom('bot_seats').where('id', 'in', batch).execute();
  }

  private async audit(): Promise<void> {
    await this.events.flush();
    if (this.size === 0) return;
    await this.reconcile();
    if (!this.lease.isSteady || performance.now() - this.sweptAt < LEASE_MS) return;
    this.sweptAt = performance.now();
    await sweep(this.db);
  }

  /** Closes the sockets whose rows or tokens are gone, and removes the rows whose sockets are. */
  private async reconcile(): Promise<void> {
    const { db } = this;
    const listed = [...this.connections.values()].filter(({ listing }) => listing);
    const rows = await db.selectFrom('bot_connections').select('id').where('lease', '=', this.lease.id).execute();
    const ids = new Set(rows.map(({ id }) => id));
    await this.unlist([...ids].filter((id) => !this.connections.has(id)));

    const valid = await ownersOfTokens(
      db,
      listed.flatMap(({ token }) => token ?? []),
    );
    for (const connection of listed) {
      const { id, token, listing } = connection;
      if (!listing || !connection.isOpen) continue;
      if (token !== undefined && !valid.has(token)) {
        // The account may have been deleted, and then nothing more is to be stored about it.
        connection.readers.delete(listing.holder);
        connection.refuse("its owner's token is no longer valid");
      } else if (!ids.has(id)) {
        const [successor] = await onlineBots(db, { bot: listing.bot, game: listing.game.id });
        if (successor) connection.refuse(REPLACED);
        else connection.dismiss('The server lost its database for too long.');
      }
    }
  }
}

function refuseFor(connection: Connection, error: unknown): undefined {
  if (error instanceof InputError) {
    connection.refuse(error.message, error instanceof Refusal && error.status === 429 ? TRY_AGAIN : undefined);
  } else {
    log.error({ err: error }, 'a bot could not be listed');
    connection.refuse('the server cannot list bots just now: try again soon', TRY_AGAIN);
  }
}
