import { FrameWriter } from '../../shared/broadcast/frames.ts';
import type { GameSlide, ShownSeries, Slide } from '../../shared/broadcast/overlay.ts';
import { PACKET_MS } from '../../shared/broadcast/packet.ts';
import { gamePoints, gamesWon } from '../../shared/formats/series.ts';
import { botLabel } from '../../shared/game/bot-label.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import type { Replay } from '../../shared/replay/file.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import type { LiveMatch } from '../live/live-match.ts';
import { type EncodedTurns, GameEncoder } from './game-encoder.ts';
import type { TurnSource } from './packet-maker.ts';

// How one match that belongs to no series is put on air.

/** A match without a tick plays more turns than anyone can watch. Those beyond this many in a packet are passed over. */
const MOST_FRAMES = 240;
/** A replay that would last longer is sped up, to at most `MOST_PACE`. */
const REPLAY_SECONDS = 150;
const MOST_PACE = 4;
export const RESULT_STEPS = 12;

/** What is on air for one step, which lasts a second. */
export interface Shown {
  readonly game: Game;
  readonly slide: Slide;
  readonly encoder?: TurnSource;
  /** In place of the desk's. */
  readonly caption?: string;
}

/** A game's last picture, with its result. */
export interface Ending extends Shown {
  readonly slide: GameSlide & { readonly result: MatchResult };
}

export type Show<Result = void> = AsyncGenerator<Shown, Result, void>;

/** The seats' names as an audience reads them. Those that are the same are numbered. */
export function namesOnAir(seats: readonly string[]): string[] {
  const names = seats.map(botLabel);
  return names.map((name, seat) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} #${seat + 1}`));
}

/** A match as a series of one game. */
export function seriesOfOne(id: string, stage: string, label: string, names: readonly string[]): ShownSeries {
  const none = names.map(() => 0);
  return {
    id,
    stage,
    label,
    length: 'One game',
    names: namesOnAir(names),
    gamesWon: none,
    pastResults: names.map(() => []),
  };
}

/** What anyone who joined the match's own room would see. */
export function spectatorOf(match: LiveMatch): Viewer {
  return match.open ? 'all' : 'public';
}

export function* repeat(shown: Shown, steps: number): Generator<Shown, void, void> {
  for (let step = 0; step < steps; step++) yield shown;
}

/** Shows a match as it is played. It gives no ending if the match is cancelled. */
export async function* showLive(match: LiveMatch, series: ShownSeries, view: () => Viewer): Show<Ending | undefined> {
  const { game } = match.plan;
  const isOver = (): boolean => match.status === 'finished';
  while (match.state === undefined && !isOver())
    yield { game, slide: { kind: 'pairing', series }, caption: 'Waiting for the players to take their seats' };
  if (match.state === undefined) return undefined;

  let encoder = new LiveEncoder(match, view());
  const shown = (): Shown & { slide: GameSlide } => ({ game, encoder, slide: slideOf(series, encoder.view, false) });
  try {
    while (!isOver()) {
      if (encoder.view !== view()) {
        encoder.close();
        encoder = new LiveEncoder(match, view());
      }
      yield shown();
    }
    // One step sends the last turns, and viewers need another to play them out.
    yield* repeat(shown(), 2);
    return match.report && endingOf(shown(), match.report.result);
  } finally {
    encoder.close();
  }
}

/** Shows a finished match from its first turn, with nothing hidden. */
export async function* showReplay(game: Game, replay: Replay, series: ShownSeries): Show<Ending> {
  const encoder = new GameEncoder(game, replay, 0, 'all');
  let shown = { game, encoder, slide: slideOf(series, 'all', true) };
  const usual = PACKET_MS / game.tickMs;
  const turnsPerStep = Math.min(MOST_PACE * usual, Math.max(usual, replay.result.turns / REPLAY_SECONDS));
  yield shown;
  for (let due = 0; !encoder.over; due %= 1) {
    due += turnsPerStep;
    encoder.advance(Math.floor(due), replay.moves.length);
    shown = { ...shown, slide: { ...shown.slide, troubles: encoder.troubles } };
    yield shown;
  }
  yield shown;
  return endingOf(shown, replay.result);
}

function slideOf(series: ShownSeries, view: Viewer, premiere: boolean): GameSlide {
  return { kind: 'game', series, number: 1, first: 0, premiere, view };
}

function endingOf(shown: Shown & { slide: GameSlide }, result: MatchResult): Ending {
  const [games, sides] = [[{ first: 0, result }], result.seats.length];
  const points = sides > 2 ? gamePoints(games, sides) : undefined;
  const series = { ...shown.slide.series, gamesWon: gamesWon(games, sides), points };
  return { ...shown, slide: { ...shown.slide, series, result, seriesWinner: result.winner } };
}

/** Makes a frame of each turn that a match plays, from one viewer's sight and nothing else. */
class LiveEncoder implements TurnSource {
  private readonly writer: FrameWriter;
  private frames: Uint8Array[];
  private opens = true;
  private encoded: unknown;

  constructor(
    private readonly match: LiveMatch,
    readonly view: Viewer,
  ) {
    const { game } = match.plan;
    this.encoded = match.state;
    this.writer = new FrameWriter(game, game.sight(match.state, view));
    this.frames = [this.writer.whole()];
    match.on('change', this.onChange);
  }

  flush(): EncodedTurns {
    this.encode();
    const { opens, frames } = this;
    this.opens = false;
    this.frames = [];
    return { opens, frames, moves: [] };
  }

  keyframe(): Uint8Array {
    return this.writer.whole();
  }

  close(): void {
    this.match.off('change', this.onChange);
  }

  private readonly onChange = (): void => {
    if (this.frames.length < MOST_FRAMES) this.encode();
  };

  private encode(): void {
    const { state, plan } = this.match;
    if (state === this.encoded) return;
    this.encoded = state;
    this.frames.push(this.writer.next(plan.game.sight(state, this.view)));
  }
}
