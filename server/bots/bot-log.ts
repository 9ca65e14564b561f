import type { TurnNote } from '../../shared/replay/notes.ts';

/** A log keeps this much of its start, and as much of its end. */
const KEPT_BYTES = 256 * 1024;
const TURN_BYTES = 16 * 1024;
const ALL_TURNS_BYTES = 8 * 2 ** 20;

/** A bot's log, whole and turn by turn, in bounded memory however much the bot writes. */
export class BotLog {
  private readonly head: Buffer[] = [];
  private readonly tail: Buffer[] = [];
  private tailBytes = 0;
  private totalBytes = 0;
  private readonly turns: { turn: number; ms?: number; chunks: Buffer[]; kept: number; cut: number }[] = [];
  private turnBytes = 0;

  constructor() {
    this.openTurn(0);
  }

  /** Roughly the memory that it takes. */
  get bytes(): number {
    return this.turnBytes + Math.min(this.totalBytes, 3 * KEPT_BYTES);
  }

  openTurn(turn: number): void {
    if (this.turns.at(-1)?.turn !== turn) this.turns.push({ turn, chunks: [], kept: 0, cut: 0 });
  }

  answered(ms: number): void {
    const current = this.turns[this.turns.length - 1];
    current.ms = (current.ms ?? 0) + ms;
  }

  write(chunk: Buffer): void {
    const headRoom = Math.max(0, KEPT_BYTES - this.totalBytes);
    this.totalBytes += chunk.length;
    if (headRoom > 0) this.head.push(chunk.subarray(0, headRoom));
    if (chunk.length > headRoom) this.addToTail(chunk.subarray(headRoom));

    const current = this.turns[this.turns.length - 1];
    const kept = Math.min(chunk.length, TURN_BYTES - current.kept, ALL_TURNS_BYTES - this.turnBytes);
    if (kept > 0) current.chunks.push(Buffer.from(chunk.subarray(0, kept)));
    current.kept += kept;
    current.cut += chunk.length - kept;
    this.turnBytes += kept;
  }

  text(): string {
    const tail = Buffer.concat(this.tail).subarray(-KEPT_BYTES);
    const cut = this.totalBytes - KEPT_BYTES - tail.length;
    return Buffer.concat([...this.head, Buffer.from(cutMark(cut)), tail]).toString();
  }

  lastLines(count: number): string {
    return this.text().trimEnd().slice(-2000).split('\n').slice(-count).join('\n');
  }

  /** The turns from `first` on. */
  notes(first = 0): TurnNote[] {
    return this.turns
      .slice(this.turns.findLastIndex(({ turn }) => turn < first) + 1)
      .map(({ turn, ms, chunks, cut }) => ({
        turn,
        ms: ms === undefined ? undefined : Math.round(ms * 100) / 100,
        log: Buffer.concat(chunks).toString() + cutMark(cut),
      }));
  }

  private addToTail(chunk: Buffer): void {
    this.tail.push(chunk);
    this.tailBytes += chunk.length;
    if (this.tailBytes < 2 * KEPT_BYTES) return;
    this.tail.push(Buffer.concat(this.tail.splice(0)).subarray(-KEPT_BYTES));
    this.tailBytes = KEPT_BYTES;
  }
}

function cutMark(bytes: number): string {
  return bytes > 0 ? `\n[… ${bytes} bytes cut from the log …]\n` : '';
}
