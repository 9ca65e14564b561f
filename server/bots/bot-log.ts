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
  private readonly pages: { turn: number; ms?: number; chunks: Buffer[]; kept: number; cut: number }[] = [];
  private pageBytes = 0;

  constructor() {
    this.openTurn(0);
  }

  openTurn(turn: number): void {
    if (this.pages.at(-1)?.turn !== turn) this.pages.push({ turn, chunks: [], kept: 0, cut: 0 });
  }

  answered(ms: number): void {
    const page = this.pages[this.pages.length - 1];
    page.ms = (page.ms ?? 0) + ms;
  }

  write(chunk: Buffer): void {
    const headRoom = Math.max(0, KEPT_BYTES - this.totalBytes);
    this.totalBytes += chunk.length;
    if (headRoom > 0) this.head.push(chunk.subarray(0, headRoom));
    if (chunk.length > headRoom) this.addToTail(chunk.subarray(headRoom));

    const page = this.pages[this.pages.length - 1];
    const kept = Math.min(chunk.length, TURN_BYTES - page.kept, ALL_TURNS_BYTES - this.pageBytes);
    if (kept > 0) page.chunks.push(Buffer.from(chunk.subarray(0, kept)));
    page.kept += kept;
    page.cut += chunk.length - kept;
    this.pageBytes += kept;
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
    return this.pages
      .slice(this.pages.findLastIndex(({ turn }) => turn < first) + 1)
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
