import type { MoveMessage, SeatState } from '../../shared/api/room.ts';
import { InputError } from '../../shared/base/errors.ts';
import type { Encoder, Game, Pilot, Sight, Wire } from '../../shared/game/contract.ts';
import { LIMITS } from '../base/limits.ts';
import { Secret } from '../base/secret.ts';
import { BotLog } from '../bots/bot-log.ts';
import { DEFAULT_HANG_MS } from '../bots/entrant.ts';
import type { Fault, Listener, Player, Timing } from '../bots/player.ts';
import { Replies, type ReplyListener } from '../bots/process/replies.ts';
import { Exchanges } from './exchanges.ts';

/** The connection to a websocket bot. */
export interface BotLink {
  readonly wire: Wire;
  send(message: string | Uint8Array): void;
  /** A reason tells the bot that it is out of the match. Without one, the match is over. */
  close(reason?: string): void;
}

export interface RemoteTerms {
  readonly name?: string;
  readonly moveMs?: number;
  /** The same as `moveMs` if absent. */
  readonly firstMoveMs?: number;
  /** How long a dropped seat is kept for its owner. For ever if absent. */
  readonly returnMs?: number;
  /** How long a seat with no clock may hold the match up. For ever if absent. */
  readonly idleMs?: number;
}

/**
 * A seat for whoever has its token: a person in a browser, or a bot on a websocket. While a bot is
 * connected, browsers with the token only look on.
 */
export class RemoteSeat implements Player {
  readonly token = new Secret();
  /** The latest turn that a person has answered. */
  answered = -1;
  onChange: () => void = () => {};
  /** Told when a bot loses its link during the match, and when it returns. */
  onDrop: (dropped: boolean) => void = () => {};
  /** Absent until a bot writes to it. */
  botLog: BotLog | undefined;
  readonly exchanges: Exchanges;

  /** The name of the online bot that the seat is kept for. */
  private keptFor: string | undefined;
  private owedSince: number | undefined;
  private silentSince: number | undefined;
  private forfeiture: Fault | undefined;
  private latestTurn = 0;
  private listener: Listener | undefined;
  private answers: ReplyListener | undefined;
  private bot: { link: BotLink; encoder: Encoder<Sight>; replies?: Replies } | undefined;
  private people = 0;
  private asked: Sight | undefined;
  private readonly pilot: Pilot | undefined;
  private lastOccupant: 'bot' | 'person' | undefined;
  private absence: NodeJS.Timeout | undefined;
  private idleness: NodeJS.Timeout | undefined;
  private stopped = false;
  private excused = false;

  constructor(
    private readonly game: Game,
    private readonly seat: number,
    private readonly terms: RemoteTerms,
  ) {
    this.pilot = game.pilot?.(seat);
    this.exchanges = new Exchanges(game, seat);
  }

  get name(): string {
    const usual = { bot: 'websocket bot', person: 'human', none: 'open seat' }[this.lastOccupant ?? 'none'];
    return this.keptFor ?? this.terms.name ?? usual;
  }

  get isKeptForBot(): boolean {
    return this.keptFor !== undefined;
  }

  /** A bot with one thread cannot answer pings while it works out a move. */
  get isThinking(): boolean {
    const { moveMs = LIMITS.silentThinkingMs } = this.terms;
    return this.owedSince !== undefined && performance.now() - this.owedSince < moveMs;
  }

  /** How long it has given no move or order since it was first asked for one, or since it was put out. */
  get silentMs(): number {
    return this.silentSince === undefined ? 0 : performance.now() - this.silentSince;
  }

  get occupant(): SeatState['occupant'] {
    if (this.bot) return 'bot';
    return this.people > 0 ? 'person' : 'vacant';
  }

  get polled(): boolean {
    return this.pilot !== undefined && this.occupant === 'person';
  }

  get timing(): Timing | undefined {
    const { moveMs, firstMoveMs } = this.terms;
    // Where the last input stays in force, silence is a way to play.
    const hangMs =
      this.game.clock.late === 'latch' ? Number.POSITIVE_INFINITY : Math.max(DEFAULT_HANG_MS, 3 * (moveMs ?? 0));
    return moveMs === undefined ? undefined : { moveMs, firstMoveMs: firstMoveMs ?? moveMs, hangMs };
  }

  get isOpen(): boolean {
    return !this.stopped;
  }

  /** Gives the seat to an online bot. Browsers with its token then only ever look on. */
  keepForBot(name: string): void {
    this.keptFor = name;
  }

  /** Puts the seat out as soon as the match starts. */
  forfeit(why: string): void {
    this.forfeiture = { verdict: 'disconnected', why };
  }

  /** While the match is held, the seat's clock stands still and its absence does not count. */
  excuse(excused: boolean): void {
    if (excused === this.excused) return;
    this.excused = excused;
    this.listener?.holdClock?.(excused);
    this.watchAbsence();
  }

  start(listener: Listener): void {
    const reply = (move: unknown): void => {
      clearTimeout(this.idleness);
      this.owedSince = undefined;
      this.silentSince = undefined;
      listener.reply(move);
    };
    const fail = (fault: Fault): void => {
      this.exchanges.refused(`It is out of the match, because ${fault.why}.`);
      listener.fail(fault);
    };
    this.listener = listener;
    this.answers = { reply, fail, abort: (error) => listener.abort(error) };
    if (this.forfeiture) fail(this.forfeiture);
  }

  send(sight: Sight): void {
    this.asked = sight;
    this.latestTurn = sight.turn;
    this.owedSince ??= performance.now();
    this.silentSince ??= performance.now();
    if (this.bot) this.exchanges.asked(sight);
    this.bot?.replies?.stateSent();
    this.bot?.link.send(this.bot.encoder.encode(sight));
    const { idleMs } = this.terms;
    clearTimeout(this.idleness);
    if (idleMs !== undefined)
      this.idleness = setTimeout(() => this.giveUp(`it made no move for ${idleMs / 60_000} minutes`), idleMs);
  }

  poll(sight: Sight): unknown {
    clearTimeout(this.idleness);
    this.silentSince ??= performance.now();
    return this.pilot?.move(sight) ?? null;
  }

  /** A person's move names its turn, so one that missed its deadline is never mistaken for the next. */
  missed(): void {
    this.asked = undefined;
    if (this.bot) this.exchanges.refused(`No whole reply came within ${this.terms.moveMs} ms.`);
    else this.listener?.forget();
  }

  stop(politely: boolean): undefined {
    const farewell = this.bot?.link.wire.farewell;
    this.stopped = true;
    this.silentSince ??= performance.now();
    clearTimeout(this.absence);
    clearTimeout(this.idleness);
    if (politely && farewell !== undefined) this.bot?.link.send(farewell);
    this.bot?.link.close(politely ? undefined : 'This seat is out of the match.');
  }

  /** A bot that connects takes over from any earlier one. */
  connectBot(link: BotLink): void {
    const earlier = this.bot?.link;
    this.bot = { link, encoder: link.wire.encoder(this.seat) };
    if (!earlier && this.lastOccupant === 'bot') this.onDrop(false);
    earlier?.close('Another connection has taken this seat.');
    this.changeOver();
  }

  hearBot(link: BotLink, bytes: Uint8Array): void {
    if (this.bot?.link !== link || !this.answers) return;
    if (!this.stopped) this.exchanges.heard(bytes, link.wire.binary);
    this.bot.replies ??= new Replies(
      link.wire.decoder(this.seat, (line) => this.hearLog(link, Buffer.from(`${line}\n`))),
      this.answers,
    );
    this.bot.replies.receive(bytes);
  }

  hearLog(link: BotLink, lines: Buffer): void {
    if (this.bot?.link !== link || this.stopped) return;
    if (!this.botLog) {
      this.botLog = new BotLog();
      this.botLog.openTurn(this.latestTurn);
    }
    this.botLog.write(lines);
  }

  /** A bot that has `crashed` is out at once, rather than waited for. */
  disconnectBot(link: BotLink, crashed = false): void {
    if (this.bot?.link !== link) return;
    if (crashed) this.listener?.leave({ verdict: 'crashed', why: 'its runner reported that it had failed' });
    this.bot = undefined;
    if (!this.stopped) this.onDrop(true);
    this.changeOver();
  }

  /** Counts a browser that has joined with the token (1) or left (-1). */
  countPerson(change: 1 | -1): void {
    if (this.isKeptForBot) return;
    this.people += change;
    if (!this.bot) this.changeOver();
  }

  /** Throws an InputError that the person should be shown. */
  hearPerson({ turn, text }: MoveMessage): void {
    if (this.stopped) throw new InputError('this seat is no longer in play');
    if (this.bot || this.isKeptForBot) throw new InputError('a bot is playing this seat');
    if (this.pilot) {
      this.pilot.order(text);
      this.silentSince = undefined;
      return;
    }
    const move = this.game.notation.read(text);
    if (this.asked?.turn !== turn || this.answered === turn)
      throw new InputError(`turn ${turn} is not open for a move`);
    this.answered = turn;
    this.answers?.reply(move);
  }

  private changeOver(): void {
    const { occupant } = this;
    if (occupant === 'bot' || occupant === 'person') this.lastOccupant = occupant;
    this.owedSince = undefined;
    this.watchAbsence();
    if (!this.stopped) this.listener?.forget();
    this.onChange();
  }

  private watchAbsence(): void {
    const { returnMs } = this.terms;
    clearTimeout(this.absence);
    if (!this.listener || this.stopped || this.excused || this.occupant !== 'vacant' || returnMs === undefined) return;
    this.absence = setTimeout(() => this.giveUp(`it did not return within ${returnMs / 1000} s`), returnMs);
  }

  private giveUp(why: string): void {
    this.listener?.fail({ verdict: 'disconnected', why });
  }
}
