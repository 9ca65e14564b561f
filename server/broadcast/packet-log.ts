import { matchMaker } from '@colyseus/core';
import type { Overlay } from '../../shared/broadcast/overlay.ts';
import type { Script } from '../../shared/replay/playback.ts';
import type { Database } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import { PacketMaker, type TurnSource } from './packet-maker.ts';

// The packet log carries a broadcast from its producer to every server, and lets a viewer rewind and another producer
// resume. Its table has released names: `tape`, with `take` for the segment and `fixture` for the game.

/** Packets of earlier games are kept until this many have followed them, for servers that are behind. */
const PACKETS_KEPT = 10;
const NO_GAME = '';

export interface GameOfSeries {
  readonly series: string;
  /** From 0. */
  readonly number: number;
}

/** What a broadcast shows at one step. */
export interface Output {
  readonly overlay: Overlay;
  readonly game: (GameOfSeries & { readonly encoder: TurnSource }) | undefined;
  /** No series is on air, so there is nothing to rewind or resume. */
  readonly isIdle: boolean;
}

/** How far a broadcast had come when its last producer stopped. */
export interface ResumePoint extends GameOfSeries {
  readonly moves: Script['moves'];
}

/** Each new packet is announced on this channel. Servers read the packet itself from the log, so none is missed. */
export function channelOf(contest: string): string {
  return `tape:${contest}`;
}

/** Adds to a broadcast's log for the producer that holds its lease, and prunes it. */
export class PacketWriter {
  private readonly maker: PacketMaker;

  /** `seq` is the number of the latest packet. */
  constructor(
    private readonly db: Database,
    private readonly contest: string,
    private readonly owner: string,
    seq: number,
  ) {
    this.maker = new PacketMaker(seq);
  }

  get seq(): number {
    return this.maker.seq;
  }

  /** Writes nothing if nothing has changed. Throws if another producer has the lease. */
  async write({ overlay, game, isIdle }: Output): Promise<void> {
    const made = this.maker.make(overlay, game?.encoder);
    if (!made) return;
    const { contest } = this;
    const { seq, segment, opens, packet, keyframe, moves } = made;
    const fixture = game ? `${game.series} ${game.number}` : NO_GAME;
    await this.db.transaction().execute(async (db) => {
      await db
        .updateTable('broadcasts')
        .set({ seq, keyframe: Buffer.from(keyframe) })
        .where('owner', '=', this.owner)
        .returning('contest')
        .executeTakeFirstOrThrow(() => new Error('another server has taken the broadcast over'));
      await db
        .insertInto('tape')
        .values({ contest, seq, take: segment, packet: Buffer.from(packet), fixture, moves: JSON.stringify(moves) })
        .execute();
      if (isIdle) await this.forgetGames(db);
      else if (opens) await this.deleteOld(db).where('fixture', '!=', fixture).execute();
    });
    matchMaker.presence.publish(channelOf(contest), seq);
  }

  private deleteOld(db: Database) {
    return db
      .deleteFrom('tape')
      .where('contest', '=', this.contest)
      .where('seq', '<', this.seq - PACKETS_KEPT);
  }

  /** The packets that stay lose their game, so that no producer resumes it. */
  private async forgetGames(db: Database): Promise<void> {
    await this.deleteOld(db).execute();
    await db
      .updateTable('tape')
      .set({ fixture: NO_GAME })
      .where('contest', '=', this.contest)
      .where('fixture', '!=', NO_GAME)
      .execute();
  }
}

export async function findResumePoint(db: Database, contest: string): Promise<ResumePoint | undefined> {
  const rows = await db
    .selectFrom('tape')
    .select(['fixture', 'moves'])
    .where('contest', '=', contest)
    .where('fixture', '!=', NO_GAME)
    .orderBy('seq')
    .execute();
  const latest = rows.at(-1)?.fixture;
  if (latest === undefined) return undefined;
  const [series, number] = latest.split(' ');
  const moves = rows.filter(({ fixture }) => fixture === latest).flatMap((row) => readColumn('tape.moves', row.moves));
  return { series, number: Number(number), moves };
}

/** Those that are still in the log, in order: a segment's, or a range of numbers with both its ends. */
export async function readPackets(
  db: Database,
  contest: string,
  wanted: { segment: number } | { from: number; to: number },
): Promise<Uint8Array[]> {
  const rows = await db
    .selectFrom('tape')
    .select('packet')
    .where('contest', '=', contest)
    .where((is) => ('segment' in wanted ? is('take', '=', wanted.segment) : is.between('seq', wanted.from, wanted.to)))
    .orderBy('seq')
    .execute();
  return rows.map(({ packet }) => new Uint8Array(packet));
}
